alter table items add merged_into uuid;
comment on column items.merged_into is 'The item that stands for this one now, however many merges lie between them.';
create index on items (location_id, merged_into) where merged_into is not null;
create index on items (location_id, sku_key) where merged_into is not null;

alter table stock_levels add merges jsonb;
comment on column stock_levels.merges is 'Which items were merged into this one, and when. Their movements are in its sums.';
