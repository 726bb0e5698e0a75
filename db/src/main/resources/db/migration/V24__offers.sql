-- Every revision of every offer, because a sale is held to the one that it cites. The present one has no replaced_at.
create table offers (
    location_id      uuid not null references branches,
    id               uuid not null,
    revision         integer not null,
    search_text      text collate "C" not null,
    terms            jsonb not null,
    archived         boolean not null,
    ends_at          timestamptz,
    by_owner         boolean not null,
    made_at          timestamptz not null,
    version          bigint not null,
    replaced_at      timestamptz,
    replaced_version bigint,
    primary key (location_id, id, revision)
);
create unique index offers_present on offers (location_id, id) where replaced_at is null;
call protect_branch('offers', 'insert, update (replaced_at, replaced_version)', 'flux.manages()');

-- Apart from the offers, which a till's push may not write. A void takes the sale away, and so frees the coupon.
create table spent_coupons (
    location_id uuid not null,
    id          uuid not null,
    coupon      text not null,
    sale_id     uuid,
    version     bigint not null,
    primary key (location_id, id)
);
comment on column spent_coupons.id is 'The offer.';
call protect_branch('spent_coupons', 'insert, update', 'flux.posts()');

-- When each till last pulled. It sends all that it has first, so a sale from before then should have come already.
create table till_syncs (
    location_id uuid not null,
    till_id     uuid not null,
    synced_at   timestamptz not null,
    primary key (location_id, till_id)
);
call protect_branch('till_syncs', 'insert, update', 'flux.posts()');

alter table customers add customer_group text;

alter table sales
    add saving     numeric not null default 0,
    add offer_uses jsonb;
comment on column sales.saving is 'What offers took off, apart from discounts.';
alter table sale_lines add savings jsonb;
create index on sale_lines (location_id, business_day) where savings is not null;

alter table labels add offers jsonb;
