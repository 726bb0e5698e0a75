create table shifts (
    location_id   uuid not null,
    id            uuid not null,
    till_id       uuid,
    opening_float numeric not null,
    opened_at     timestamptz not null,
    opened_by_id  uuid not null,
    opened_by     text not null,
    business_day  date not null,
    closed_at     timestamptz,
    closed_by     text,
    counted       jsonb,
    note          text,
    amended       boolean not null,
    version       bigint not null,
    primary key (location_id, id)
);
create index on shifts (location_id, business_day);
create index on shifts (location_id, version, id);
call protect_branch('shifts', 'insert, update', 'flux.posts()');

-- The money ledger: what came in (positive) and went out. shift_id has no foreign key, as the shift may still be held.
create table payments (
    location_id  uuid not null,
    document_id  uuid not null,
    line         integer not null,
    kind         text not null,
    method       text not null,
    amount       numeric not null,
    tendered     numeric,
    reference    text,
    shift_id     uuid,
    occurred_at  timestamptz not null,
    business_day date not null,
    primary key (location_id, document_id, line)
);
call index_branch('payments', 'shift_id');
call index_branch('payments', 'business_day');
call protect_branch('payments', 'insert', 'flux.posts()');
