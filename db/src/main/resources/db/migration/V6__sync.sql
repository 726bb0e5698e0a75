-- Every operation that was applied or held, for ever: this is what makes a repeat harmless.
create table operations (
    location_id uuid not null,
    id          uuid not null,
    type        text not null,
    hash        text not null,
    actor_id    uuid not null,
    actor_name  text not null,
    till_id     uuid,
    received_at timestamptz not null,
    primary key (location_id, id)
);
call protect_branch('operations', 'insert', 'flux.posts()');

-- The whole story of each operation that was held, flagged or approved. Any other is told by its document.
create table reviews (
    location_id uuid not null,
    id          uuid not null,
    submission  jsonb not null,
    state       text not null,
    reasons     jsonb not null,
    flags       jsonb not null,
    needs       text,
    waits_for   uuid,
    signoff     jsonb,
    corrections jsonb not null,
    takings     jsonb not null,
    aftermath   jsonb,
    seen_by     text,
    type        text not null,
    device_id   uuid not null,
    shift_id    uuid,
    received_at timestamptz not null,
    unseen      boolean not null,
    version     bigint not null,
    primary key (location_id, id),
    foreign key (location_id, id) references operations
);
create index on reviews (location_id, received_at);
create index on reviews (location_id, received_at) where state = 'held';
create index on reviews (location_id, received_at) where unseen;
create index on reviews (location_id, waits_for) where waits_for is not null;
create index on reviews (location_id, shift_id) where state <> 'applied';
create index on reviews (location_id, device_id, version, id);
call protect_branch('reviews', 'insert, update', 'flux.posts()');
