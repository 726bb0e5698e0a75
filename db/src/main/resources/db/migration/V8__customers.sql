create table customers (
    location_id     uuid not null references branches,
    id              uuid not null,
    name            text not null,
    search_text     text collate "C" not null,
    phone           text not null,
    email           text not null,
    address         text not null,
    credit_limit    numeric not null check (credit_limit >= 0),
    no_credit_limit boolean not null,
    credit_days     integer not null,
    archived        boolean not null,
    version         bigint not null,
    primary key (location_id, id)
);
create index on customers (location_id, search_text);
call protect_branch('customers', 'insert, update', 'flux.manages()');

-- The credit ledger. A positive amount is owed to the shop.
create table account_entries (
    location_id  uuid not null,
    customer_id  uuid not null,
    document_id  uuid not null,
    kind         text not null,
    number       text not null,
    amount       numeric not null,
    due_on       date,
    occurred_at  timestamptz not null,
    business_day date not null,
    primary key (location_id, customer_id, document_id),
    foreign key (location_id, customer_id) references customers
);
call protect_branch('account_entries', 'insert', 'flux.posts()');

-- The ledger's sums: apart from customers, because a cashier's sale changes them.
create table accounts (
    location_id   uuid not null,
    id            uuid not null,
    balance       numeric not null,
    open_invoices jsonb not null,
    version       bigint not null,
    primary key (location_id, id),
    foreign key (location_id, id) references customers
);
create index on accounts (location_id, version, id);
call protect_branch('accounts', 'insert, update', 'flux.posts()');
