create table suppliers (
    location_id uuid not null references branches,
    id          uuid not null,
    name        text not null,
    search_text text collate "C" not null,
    phone       text not null,
    email       text not null,
    address     text not null,
    archived    boolean not null,
    version     bigint not null,
    primary key (location_id, id)
);
call protect_branch('suppliers', 'insert, update', 'flux.manages()');

-- The stock ledger. A movement with no batch_no belongs to no lot.
create table stock_movements (
    location_id  uuid not null,
    item_id      uuid not null,
    version      bigint not null,
    position     integer not null,
    kind         text not null,
    document_id  uuid not null,
    line         integer not null,
    quantity     numeric not null,
    value        numeric not null,
    batch_no     text,
    expires_on   date,
    occurred_at  timestamptz not null,
    business_day date not null,
    primary key (location_id, item_id, version, position),
    foreign key (location_id, item_id) references items
);
call index_branch('stock_movements', 'document_id');
call index_branch('stock_movements', 'business_day');
create index on stock_movements (location_id, business_day) where kind = 'revaluation';
call index_branch('stock_movements', 'batch_no');
call protect_branch('stock_movements', 'insert', 'flux.posts()');

-- The ledger's sums. Every sale rewrites these rows, so no index covers a column that a sale changes.
create table stock_levels (
    location_id        uuid not null,
    id                 uuid not null,
    on_hand            numeric not null,
    value              numeric not null,
    average_cost       numeric not null,
    lots               jsonb not null,
    reorder_level      numeric,
    last_counted_at    timestamptz,
    last_sellable_on   date,
    shelf_life_version bigint,
    version            bigint not null,
    primary key (location_id, id),
    foreign key (location_id, id) references items
) with (fillfactor = 70);
create index on stock_levels (location_id, shelf_life_version, id) where shelf_life_version is not null;
call protect_branch('stock_levels', 'insert, update', 'flux.posts()');

create table stock_documents (
    location_id   uuid not null,
    id            uuid not null,
    kind          text not null,
    number        text not null,
    supplier_id   uuid,
    invoice_no    text,
    refers_to     uuid,
    reason        text,
    note          text,
    actor_id      uuid not null,
    actor_name    text not null,
    approver_name text,
    occurred_at   timestamptz not null,
    business_day  date not null,
    version       bigint not null,
    primary key (location_id, id),
    foreign key (location_id, supplier_id) references suppliers
);
create index on stock_documents (location_id, business_day);
create index on stock_documents (location_id, refers_to) where refers_to is not null;
create index on stock_documents (location_id, invoice_no) where invoice_no is not null;
create index on stock_documents (location_id, version, id) where invoice_no is not null;
call protect_branch('stock_documents', 'insert', 'flux.posts()');

-- As they were entered. A count's line holds what was counted; its variance is the sum of its movements.
create table stock_document_lines (
    location_id uuid not null,
    document_id uuid not null,
    line        integer not null,
    item_id     uuid not null,
    quantity    numeric not null,
    unit_cost   numeric,
    batch_no    text,
    expires_on  date,
    counted_at  timestamptz,
    primary key (location_id, document_id, line),
    foreign key (location_id, document_id) references stock_documents,
    foreign key (location_id, item_id) references items
);
create index on stock_document_lines (location_id, item_id, counted_at) where counted_at is not null;
call protect_branch('stock_document_lines', 'insert', 'flux.posts()');

create table drafts (
    location_id uuid not null,
    id          uuid not null,
    content     jsonb,
    posted      boolean not null,
    saved_at    timestamptz not null,
    saved_by    text not null,
    version     bigint not null,
    primary key (location_id, id)
);
create index on drafts (location_id, version, id);
call protect_branch('drafts', 'insert, update', 'flux.posts()');

-- A transfer has a row in each of its two branches.
create table transfers (
    location_id   uuid not null,
    id            uuid not null,
    number        text not null,
    direction     text not null,
    peer_id       uuid not null,
    peer_name     text not null,
    status        text not null,
    dispatched_at timestamptz not null,
    dispatched_by text not null,
    note          text,
    lines         jsonb not null,
    version       bigint not null,
    primary key (location_id, id)
);
create index on transfers (location_id, version, id);
create index on transfers (location_id, dispatched_at);
call protect('transfers', 'insert, update',
    $$location_id = flux.here() or (location_id = any (flux.linked()) and peer_id = flux.here())$$,
    $$flux.posts()
      and (location_id = flux.here() or (location_id = any (flux.linked()) and peer_id = flux.here()))$$);
