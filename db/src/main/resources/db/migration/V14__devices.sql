-- Every till that there is already runs 1.0.0. A new one has no version until it first pulls.
alter table tills add column app_version text default '1.0.0';
alter table tills alter column app_version drop default;
