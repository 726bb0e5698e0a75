-- Ids rise with time, so the key is also the order. What belongs to no branch is kept under the nil UUID.
create table audit_log (
    location_id uuid not null,
    id          uuid not null,
    recorded_at timestamptz not null,
    kind        text not null,
    actor_id    uuid,
    actor_name  text not null,
    till_id     uuid,
    subject_id  uuid,
    label       text not null,
    details     jsonb,
    primary key (location_id, id)
);
call index_branch('audit_log', 'subject_id');
call protect('audit_log', 'insert',
    $$location_id = flux.here() and flux.acting_as() in ('super_admin', 'store_manager', 'auditor')$$,
    $$location_id = flux.here() and (flux.posts() or flux.acting_as() = 'gate')$$);
