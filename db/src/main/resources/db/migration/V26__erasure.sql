alter table customers add erased_at timestamptz;

-- The Owner, in a transaction that erases a customer.
create function erases() returns boolean language sql stable parallel safe
return flux.acting_as() = 'super_admin' and current_setting('flux.erasing', true) = 'on';

-- Erasing rewrites words in tables that otherwise only grow: these columns, and no figure, time or actor.
grant update (label, details) on audit_log to "${app_role}";
grant update (note) on sale_lines to "${app_role}";
grant update (reason) on refunds to "${app_role}";
grant update (label) on deliveries to "${app_role}";
grant update (entries) on parcels to "${app_role}";
grant update (snags) on parcel_receipts to "${app_role}";
create policy erasing on audit_log as restrictive for update to "${app_role}" using (flux.erases());
create policy erasing on sale_lines as restrictive for update to "${app_role}" using (flux.erases());
create policy erasing on refunds as restrictive for update to "${app_role}" using (flux.erases());
create policy erasing on parcels as restrictive for update to "${app_role}" using (flux.erases());
create policy erasing on parcel_receipts as restrictive for update to "${app_role}" using (flux.erases());

-- A policy cannot tell one column from another, and a void has to change a sale's status.
grant update (customer_name, note) on sales to "${app_role}";
