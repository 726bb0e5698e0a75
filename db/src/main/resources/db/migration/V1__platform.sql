-- A transaction's scope is a few settings, given with SET LOCAL. On a reused connection an unset one reads as ''.

-- The one branch that the transaction works in. Policies compare with plain equality, so they keep every index usable.
create function here() returns uuid language sql stable parallel safe
return nullif(current_setting('flux.location_id', true), '')::uuid;

-- A person's role, 'till', or 'gate': the server itself, while it finds out who is calling.
create function acting_as() returns text language sql stable parallel safe
return current_setting('flux.role', true);

-- Other branches whose locks the transaction holds. They open those locks and a transfer's other half, nothing more.
create function linked() returns uuid[] language sql stable parallel safe
return nullif(current_setting('flux.linked_ids', true), '')::uuid[];

create function manages() returns boolean language sql stable parallel safe
return flux.acting_as() in ('super_admin', 'store_manager');

create function posts() returns boolean language sql stable parallel safe
return flux.acting_as() in ('super_admin', 'store_manager', 'cashier', 'till');

-- Forces row-level security, and gives the application exactly these privileges on exactly these rows.
create procedure protect(target regclass, privileges text, readable text, writable text) language plpgsql as $$
begin
    execute format('alter table %s enable row level security', target);
    execute format('alter table %s force row level security', target);
    execute format('grant select, %s on %s to %I', privileges, target, '${app_role}');
    execute format('create policy reads on %s for select to %I using (%s)', target, '${app_role}', readable);
    execute format('create policy inserts on %s for insert to %I with check (%s)', target, '${app_role}', writable);
    execute format('create policy updates on %s for update to %I using (%s)', target, '${app_role}', writable);
    execute format('create policy deletes on %s for delete to %I using (%s)', target, '${app_role}', writable);
    -- Migrations, backups and checks of the books run as the tables' owner, across all branches.
    execute format('create policy maintenance on %s to %I using (true)', target, current_user);
end $$;

create procedure protect_branch(target regclass, privileges text, writers text) language plpgsql as $$
begin
    call flux.protect(target, privileges, 'location_id = flux.here()', 'location_id = flux.here() and ' || writers);
end $$;

-- For a table that grows with every sale. Until a branch is in its statistics, the planner expects one row of it, and
-- would as soon read the whole branch through any index that starts with location_id as look one row up by its key.
-- The predicate leaves out no row worth finding, but keeps this index to queries that compare its second column.
create procedure index_branch(target regclass, columns text) language plpgsql as $$
begin
    execute format('create index on %s (location_id, %s) where %s is not null',
                   target, columns, split_part(columns, ',', 1));
end $$;

revoke all on procedure protect, protect_branch, index_branch from public;
grant usage on schema flux to "${app_role}";

-- The signing key lives here so that every node shares it, and a restored server still knows its own seals.
create table installation (
    singleton      boolean primary key default true check (singleton),
    epoch          uuid not null,
    signing_key    text not null,
    last_backup_at timestamptz
);
call protect('installation', 'update (singleton)', $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);

-- gen_random_uuid() draws on the system's strong random source, and needs no extension.
insert into installation (epoch, signing_key)
values (gen_random_uuid(),
        encode(sha256((gen_random_uuid()::text || gen_random_uuid() || gen_random_uuid())::bytea), 'hex'));
