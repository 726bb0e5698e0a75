-- search_text and the keys are normalised by the application: under row-level security, lower() cannot use an index.
create table categories (
    location_id uuid not null references branches,
    id          uuid not null,
    name        text not null,
    search_text text collate "C" not null,
    archived    boolean not null,
    version     bigint not null,
    primary key (location_id, id)
);
create unique index categories_name on categories (location_id, search_text) where not archived;
call protect_branch('categories', 'insert, update', 'flux.manages()');

-- A transfer's receipt may bring an item with it, and the item its unit and tax rate, whoever uploads that receipt.
create function stocks_catalogue() returns boolean language sql stable parallel safe
return flux.manages() or (flux.posts() and flux.linked() is not null);

create table units (
    location_id uuid not null references branches,
    id          uuid not null,
    name        text not null,
    search_text text collate "C" not null,
    fractional  boolean not null,
    archived    boolean not null,
    version     bigint not null,
    primary key (location_id, id)
);
create unique index units_name on units (location_id, search_text) where not archived;
call protect_branch('units', 'insert, update', 'flux.stocks_catalogue()');

create table tax_rates (
    location_id uuid not null references branches,
    id          uuid not null,
    name        text not null,
    search_text text collate "C" not null,
    percent     numeric not null check (percent between 0 and 100),
    archived    boolean not null,
    version     bigint not null,
    primary key (location_id, id)
);
create unique index tax_rates_percent on tax_rates (location_id, percent) where not archived;
call protect_branch('tax_rates', 'insert, update', 'flux.stocks_catalogue()');

create table items (
    location_id uuid not null references branches,
    id          uuid not null,
    sku         text not null,
    sku_key     text collate "C" not null,
    name        text not null,
    search_text text collate "C" not null,
    price       numeric check (price >= 0),
    tax_rate    numeric not null,
    category_id uuid,
    unit_id     uuid,
    barcodes    jsonb not null,
    packs       jsonb not null,
    tracks_lots boolean not null,
    archived    boolean not null,
    version     bigint not null,
    primary key (location_id, id),
    foreign key (location_id, category_id) references categories,
    foreign key (location_id, unit_id) references units
);
create unique index items_sku on items (location_id, sku_key) where not archived;
create index on items (location_id, search_text);
create index on items (location_id, version, id);
call protect_branch('items', 'insert, update', 'flux.stocks_catalogue()');

-- Every code of every item that is not archived, in the form that makes EAN and UPC spellings equal.
create table barcodes (
    location_id uuid not null,
    barcode_key text collate "C" not null,
    item_id     uuid not null,
    primary key (location_id, barcode_key),
    foreign key (location_id, item_id) references items
);
create index on barcodes (location_id, item_id);
call protect_branch('barcodes', 'insert, delete', 'flux.stocks_catalogue()');

create table former_prices (
    location_id uuid not null,
    item_id     uuid not null,
    version     bigint not null,
    price       numeric,
    tax_rate    numeric not null,
    packs       jsonb not null,
    replaced_at timestamptz not null,
    replaced_by text not null,
    primary key (location_id, item_id, version),
    foreign key (location_id, item_id) references items
);
call protect_branch('former_prices', 'insert', 'flux.manages()');
