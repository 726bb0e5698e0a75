alter table customers add member_code text;
comment on column customers.member_code is 'The barcode of their member card, in capitals.';
create unique index customers_member_code on customers (location_id, member_code) where member_code is not null;

alter table customers add erased_at timestamptz;
