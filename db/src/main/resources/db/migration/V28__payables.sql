alter table suppliers add credit_days integer;

alter table stock_movements add freight numeric;
comment on column stock_movements.freight is 'The part of a receipt line''s stated cost that is its share of the freight.';

-- The suppliers' ledger. A positive amount is owed by the shop. It starts empty: earlier receipts are not debts.
-- A document's first row is step 0. What mends or reverses it is a further step, with the same kind and days.
create table supplier_entries (
    location_id  uuid not null,
    document_id  uuid not null,
    step         integer not null,
    supplier_id  uuid not null,
    kind         text not null,
    number       text not null,
    reference    text,
    net          numeric not null,
    freight      numeric not null,
    tax          numeric not null,
    amount       numeric not null,
    method       text,
    shift_id     uuid,
    due_on       date,
    occurred_at  timestamptz not null,
    business_day date not null,
    reversal_id  uuid,
    tax_set_at   timestamptz,
    version      bigint not null,
    primary key (location_id, document_id, step),
    foreign key (location_id, supplier_id) references suppliers,
    check (kind in ('payment', 'opening') or amount = net + freight + tax)
);
comment on column supplier_entries.reference is 'The supplier''s invoice number, or what a payment was marked with.';
comment on column supplier_entries.shift_id is 'The drawer that a payment left. Its money is then in payments too.';
comment on column supplier_entries.reversal_id is 'On the step that undoes the document: the operation that did so.';
comment on column supplier_entries.tax_set_at is 'On a step that corrects the tax: when that correction was made.';
create index on supplier_entries (location_id, supplier_id, business_day);
call index_branch('supplier_entries', 'business_day');
call protect_branch('supplier_entries', 'insert', 'flux.posts()');
