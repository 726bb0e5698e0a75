-- Distributes Flux's schema over a Citus cluster, by branch. Run it as flux_owner on the coordinator, with Flux
-- stopped, after the first start and after each upgrade. It skips what is already distributed.
do $$
declare
    target regclass;
begin
    set local citus.multi_shard_modify_mode = 'sequential';
    -- In order of creation, so that each table comes after those that it refers to.
    for target in
        select oid from pg_class
        where relnamespace = 'flux'::regnamespace and relkind = 'r' and relname not in ('migrations', 'installation', 'sessions', 'sign_in_attempts')
          and not exists (select from pg_dist_partition where logicalrelid = pg_class.oid and (partmethod = 'h' or repmodel = 't'))
        order by oid
    loop
        if exists (select from pg_attribute where attrelid = target and attname = 'location_id') then
            perform create_distributed_table(target, 'location_id');
        else
            perform create_reference_table(target);
        end if;
    end loop;
end $$;
