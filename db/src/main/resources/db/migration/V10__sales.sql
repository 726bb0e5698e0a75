-- Names are copied in, so that a receipt reads the same after a person or an item is renamed.
create table sales (
    location_id         uuid not null,
    id                  uuid not null,
    number              text collate "C" not null,
    status              text not null,
    occurred_at         timestamptz not null,
    business_day        date not null,
    actor_id            uuid not null,
    actor_name          text not null,
    till_id             uuid,
    shift_id            uuid,
    customer_id         uuid,
    customer_name       text,
    due_on              date,
    approval_request_id uuid,
    total               numeric not null check (total >= 0),
    tax                 numeric not null,
    discount            numeric not null,
    markdown            numeric not null,
    cash_rounding       numeric not null,
    difference          numeric not null,
    cost                numeric not null,
    version             bigint not null,
    primary key (location_id, id),
    foreign key (location_id, customer_id) references customers
);
comment on column sales.markdown is 'What typed prices took off the list prices, apart from discounts.';
call index_branch('sales', 'business_day, occurred_at, id');
call index_branch('sales', 'number');
call index_branch('sales', 'version, id');
call index_branch('sales', 'customer_id');
create unique index on sales (location_id, approval_request_id) where approval_request_id is not null;
call protect_branch('sales', 'insert, update (status, version)', 'flux.posts()');

create table sale_lines (
    location_id  uuid not null,
    sale_id      uuid not null,
    line         integer not null,
    item_id      uuid not null,
    name         text not null,
    quantity     numeric not null check (quantity > 0),
    pack_size    numeric,
    list_price   numeric not null,
    unit_price   numeric not null,
    tax_rate     numeric not null,
    discount     numeric not null,
    tax          numeric not null,
    total        numeric not null,
    cost         numeric not null,
    business_day date not null,
    primary key (location_id, sale_id, line),
    foreign key (location_id, sale_id) references sales
);
call index_branch('sale_lines', 'business_day');
call protect_branch('sale_lines', 'insert', 'flux.posts()');

-- Voids and returns. Only a return has lines.
create table refunds (
    location_id   uuid not null,
    id            uuid not null,
    sale_id       uuid not null,
    kind          text not null,
    number        text collate "C" not null,
    reason        text not null,
    total         numeric not null,
    tax           numeric not null,
    actor_id      uuid not null,
    actor_name    text not null,
    approver_name text,
    shift_id      uuid,
    occurred_at   timestamptz not null,
    business_day  date not null,
    primary key (location_id, id),
    foreign key (location_id, sale_id) references sales
);
create index on refunds (location_id, sale_id);
create index on refunds (location_id, business_day);
call protect_branch('refunds', 'insert', 'flux.posts()');

-- cost is what went back on the shelf: nothing, for goods that were written off.
create table refund_lines (
    location_id uuid not null,
    refund_id   uuid not null,
    position    integer not null,
    sale_id     uuid not null,
    line        integer not null,
    quantity    numeric not null,
    total       numeric not null,
    tax         numeric not null,
    cost        numeric not null,
    restock     boolean not null,
    primary key (location_id, refund_id, position),
    foreign key (location_id, refund_id) references refunds,
    foreign key (location_id, sale_id, line) references sale_lines
);
create index on refund_lines (location_id, sale_id, line);
call protect_branch('refund_lines', 'insert', 'flux.posts()');

create table parked_bills (
    location_id uuid not null,
    id          uuid not null,
    parked_at   timestamptz not null,
    bill        jsonb,
    version     bigint not null,
    primary key (location_id, id)
);
create index on parked_bills (location_id, version, id);
call protect_branch('parked_bills', 'insert, update', 'flux.posts()');
