-- One identity. A thing's rows in each branch share an id, and no branch has two rows with it.
alter table items
    add product_id uuid,
    add linked     boolean not null default false,
    add apart_from uuid[] not null default '{}';
update items set product_id = id;
alter table items alter product_id set not null;
create unique index items_product on items (location_id, product_id);
comment on column items.linked is 'Whether another branch is known to share its identity.';
comment on column items.apart_from is 'The identities of things that the Owner has called different.';

-- Until a supplier or a customer is linked, its own id is its identity.
alter table suppliers
    add party_id   uuid,
    add linked     boolean not null default false,
    add apart_from uuid[] not null default '{}';
create unique index suppliers_party on suppliers (location_id, party_id) where party_id is not null;

alter table customers
    add party_id   uuid,
    add linked     boolean not null default false,
    add apart_from uuid[] not null default '{}';
create unique index customers_party on customers (location_id, party_id) where party_id is not null;

-- A change on its way from the branch where it was made to one other. The row goes once nothing is left to do or tell.
create table deliveries (
    location_id uuid not null references branches,
    id          uuid not null,
    change_id   uuid not null,
    to_id       uuid not null,
    kind        text not null,
    label       text not null,
    made_by     jsonb not null,
    made_at     timestamptz not null,
    since       bigint not null,
    parcels     integer not null,
    entries     integer not null,
    snags       integer not null,
    primary key (location_id, id)
);
comment on column deliveries.since is 'The version of the other branch when the change was made.';
comment on column deliveries.snags is 'Zero until it has arrived, and then how much of it could not be done.';
call protect('deliveries', 'insert, update (snags), delete',
    $$location_id = flux.here() or flux.acting_as() = 'gate'$$,
    $$location_id = flux.here() and flux.manages()$$);

-- What a change says, in as many parts as it needs transactions.
create table parcels (
    location_id uuid not null references branches,
    change_id   uuid not null,
    position    integer not null,
    entries     text not null,
    primary key (location_id, change_id, position)
);
call protect_branch('parcels', 'insert, delete', 'flux.manages()');

-- Written in the branch that a parcel reached, with what it changed there. So none is applied twice.
create table parcel_receipts (
    location_id uuid not null references branches,
    change_id   uuid not null,
    position    integer not null,
    version     bigint not null,
    snags       jsonb not null,
    primary key (location_id, change_id, position)
);
call index_branch('parcel_receipts', 'version');
call protect_branch('parcel_receipts', 'insert', 'flux.manages()');
