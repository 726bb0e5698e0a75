-- Distributes Flux's schema over a Citus cluster, by branch. Run it as flux_owner on the coordinator, with Flux
-- stopped, after the first start and after each upgrade. It is one transaction, and skips what is already distributed.
do $$
declare
    -- No query joins those that are left out to a branch's data, so they stay on the coordinator.
    tables constant text[] := array(
        select 'flux.' || relname from pg_class
        where relnamespace = 'flux'::regnamespace and relkind = 'r'
          and relname not in ('migrations', 'installation', 'off_site', 'sign_in_attempts')
          and oid not in (select logicalrelid from pg_dist_partition where partmethod = 'h' or repmodel = 't'));
    foreign_keys constant text[] := array(
        select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        from pg_constraint where contype = 'f' and conrelid = any (tables::regclass[]));
    step text;
begin
    set local citus.multi_shard_modify_mode = 'sequential';

    -- Citus refuses a foreign key from a table that is not distributed yet, so the keys come off and go back on.
    for step in
        select format('alter table %s drop constraint %I', conrelid::regclass, conname)
        from pg_constraint where contype = 'f' and conrelid = any (tables::regclass[])
    loop
        execute step;
    end loop;

    foreach step in array tables loop
        -- Rows reach the workers by COPY, which row-level security refuses. It is lifted for the owner alone.
        execute format('alter table %s no force row level security', step);
        if exists (select from pg_attribute where attrelid = step::regclass and attname = 'location_id') then
            perform create_distributed_table(step::regclass, 'location_id');
        else
            perform create_reference_table(step::regclass);
        end if;
        execute format('alter table %s force row level security', step);
    end loop;

    foreach step in array foreign_keys loop
        execute step;
    end loop;
end $$;
