-- A search now folds more than makes two names one. What was unique stays so under a name of its own, with its index,
-- so no two rows can newly clash. Refolding.java fills every table's search_text next, in this same transaction.
alter table categories rename search_text to name_key;
alter table categories add search_text text collate "C" not null default '';
alter table categories alter search_text drop default;

alter table units rename search_text to name_key;
alter table units add search_text text collate "C" not null default '';
alter table units alter search_text drop default;
