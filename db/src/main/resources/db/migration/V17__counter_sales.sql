-- What a manager arranges for the tills. A branch with no row has arranged nothing.
create table till_setups (
    location_id uuid primary key references branches,
    ways_to_pay jsonb not null,
    quick_keys  jsonb not null,
    version     bigint not null
);
call protect_branch('till_setups', 'insert, update', 'flux.manages()');

alter table payments add way text;
comment on column payments.way is 'Of the method other: one of the shop''s own ways to pay, or exchange.';

alter table sales
    add note        text,
    add receipt_key text,
    add return_id   uuid;
comment on column sales.return_id is 'The return that this sale was exchanged for.';

alter table sale_lines
    add note        text,
    add category_id uuid,
    add barcode     text;
comment on column sale_lines.item_id is 'All zeros for something that is not in the catalogue. Only that has a category and a barcode''s key here.';
create index on sale_lines (location_id, business_day) where item_id = '00000000-0000-0000-0000-000000000000';

-- A return with no receipt has no sale, so its lines say for themselves what came back.
alter table refunds
    alter sale_id drop not null,
    add exchange_id uuid;
alter table refund_lines
    alter sale_id drop not null,
    alter line drop not null,
    add item_id  uuid,
    add name     text,
    add tax_rate numeric,
    add check ((sale_id is null) = (item_id is not null));
