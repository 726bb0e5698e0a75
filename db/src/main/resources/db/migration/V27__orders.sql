alter table suppliers
    add lead_days        integer,
    add order_every_days integer;

alter table stock_levels add maximum_level numeric;

alter table stock_documents add order_id uuid;
comment on column stock_documents.order_id is 'The order that a receipt delivers, which may not have arrived yet.';
call index_branch('stock_documents', 'order_id');

alter table stock_document_lines add supplier_code text;
call index_branch('stock_document_lines', 'item_id');

-- What was said by hand of an item and a supplier. The rest is read from receipts. A null says nothing.
create table supplier_notes (
    location_id  uuid not null,
    item_id      uuid not null,
    supplier_id  uuid not null,
    version      bigint not null,
    code         text,
    pack_size    numeric,
    unit_cost    numeric,
    preferred    boolean,
    dropped      boolean not null,
    said_at      timestamptz not null,
    business_day date not null,
    primary key (location_id, item_id, supplier_id, version),
    foreign key (location_id, item_id) references items,
    foreign key (location_id, supplier_id) references suppliers
);
call protect_branch('supplier_notes', 'insert', 'flux.manages()');

-- What has been received, and so the status, is counted again from the receipts whenever one of them changes.
create table orders (
    location_id uuid not null,
    id          uuid not null,
    number      text not null,
    supplier_id uuid not null,
    status      text not null,
    placed_at   timestamptz not null,
    placed_by   text not null,
    expected_on date,
    note        text,
    lines       jsonb not null,
    unordered   jsonb not null,
    receipts    jsonb not null,
    closing     jsonb,
    version     bigint not null,
    primary key (location_id, id),
    foreign key (location_id, supplier_id) references suppliers
);
create index on orders (location_id, version, id);
create index on orders (location_id, placed_at) where status = 'open';
call protect_branch('orders', 'insert, update', 'flux.posts()');
