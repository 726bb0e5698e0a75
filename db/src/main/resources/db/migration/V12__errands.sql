-- Work that one transaction leaves for another, in its own branch or in one whose lock it holds.
create table errands (
    location_id uuid not null,
    id          uuid not null,
    name        text not null,
    subject_id  uuid not null,
    hops        integer not null,
    done        boolean not null,
    primary key (location_id, id)
);
comment on column errands.hops is 'How many errands led to this one.';
create index on errands (location_id, name) where not done;

-- 'errand' is the server itself, running one.
create or replace function posts() returns boolean language sql stable parallel safe
return flux.acting_as() in ('super_admin', 'store_manager', 'cashier', 'till', 'errand');

call protect('errands', 'insert, update (done)',
    $$location_id = flux.here() or flux.acting_as() = 'gate'$$,
    $$flux.posts() and (location_id = flux.here() or location_id = any (flux.linked()))$$);
