-- What was done at a till and left no document: goods taken off a bill, a receipt printed again, the drawer opened.
create table traces (
    location_id      uuid not null,
    id               uuid not null,
    kind             text not null,
    description      text not null,
    amount           numeric,
    paid             numeric,
    counted_shift_id uuid,
    actor_id         uuid not null,
    actor_name       text not null,
    till_id          uuid,
    occurred_at      timestamptz not null,
    business_day     date not null,
    primary key (location_id, id)
);
comment on column traces.paid is 'The part payments that had been taken for a bill, and were given up.';
comment on column traces.counted_shift_id is 'The shift that the drawer was opened to count.';
call index_branch('traces', 'business_day');
call index_branch('traces', 'counted_shift_id');
call protect_branch('traces', 'insert', 'flux.posts()');

-- A manager's PIN arrives in a till's or a cashier's push. Those may add a customer who has no credit, and change none.
create policy inserts_at_till on customers for insert to "${app_role}"
    with check (location_id = flux.here() and flux.posts() and credit_limit = 0 and not no_credit_limit);
