create table tax_groups (
    location_id uuid not null references branches,
    id          uuid not null,
    name        text not null,
    name_key    text collate "C" not null,
    search_text text collate "C" not null,
    taxes       jsonb not null,
    changes     jsonb not null,
    archived    boolean not null,
    switches_at timestamptz,
    changed_by  jsonb not null,
    version     bigint not null,
    primary key (location_id, id)
);
create unique index tax_groups_name on tax_groups (location_id, name_key) where not archived;
comment on column tax_groups.switches_at is 'The first of its changes that its items have not yet followed.';
create index on tax_groups (location_id, switches_at) where switches_at is not null;
call protect('tax_groups', 'insert, update',
    $$location_id = flux.here() or flux.acting_as() = 'gate'$$,
    $$location_id = flux.here() and flux.stocks_catalogue()$$);

-- What a group was until the write with this version, for the tills that have not heard.
create table former_tax_groups (
    location_id uuid not null,
    id          uuid not null,
    version     bigint not null,
    was         jsonb not null,
    replaced_at timestamptz not null,
    primary key (location_id, id, version),
    foreign key (location_id, id) references tax_groups
);
call protect_branch('former_tax_groups', 'insert', 'flux.manages()');

alter table items add tax_group_id uuid;
comment on column items.tax_group_id is 'With one, tax_rate is the rate that its taxes come to, for whatever knows only one.';
alter table former_prices add tax_group_id uuid;

alter table customers add exempt_from text[];

alter table sale_lines add taxes jsonb;
comment on column sale_lines.taxes is 'Each named tax and its amount. Null on a line that has a single rate and no exemption.';
alter table refund_lines add taxes jsonb;
