-- The ledger learns what it needs to value an item again. No quantity or value changes here.
alter table stock_movements
    add stated      numeric,
    add stated_via  jsonb,
    add source_id   uuid,
    add source_line integer,
    add mends       boolean not null default false;
comment on column stock_movements.stated is
    'The cost that its document gives: of its line''s units, or of one unit if it moves none. The latest row''s holds.';
comment on column stock_movements.source_id is
    'Where the goods came from: the supplier, the transfer, or the document that this undoes.';
comment on column stock_movements.mends is 'A difference in the value of an earlier row of the same line.';
create index on stock_movements (location_id, business_day) where mends;
create index on stock_movements (location_id, business_day) where kind in ('adjustment', 'count', 'loss');
call index_branch('stock_movements', 'source_id');

update stock_movements m
set source_id   = case when m.kind in ('grn', 'supplier_return') then d.supplier_id else d.refers_to end,
    source_line = case when m.kind = 'grn_reversal' then m.line end,
    stated      = case when m.kind = 'grn' or (m.kind = 'transfer_in' and m.value <> 0) then m.value end
from stock_documents d
where d.location_id = m.location_id and d.id = m.document_id and d.kind not in ('adjustment', 'count')
  and m.kind in ('grn', 'supplier_return', 'grn_reversal', 'transfer_in', 'transfer_cancel');

-- An imported file gives a cost of zero where it has none.
update stock_movements m set stated = m.value
from stock_documents d join stock_document_lines l on l.location_id = d.location_id and l.document_id = d.id
where d.location_id = m.location_id and d.id = m.document_id and l.line = m.line
  and m.kind = 'adjustment' and m.quantity > 0
  and (l.unit_cost > 0 or (l.unit_cost = 0 and d.reason not in ('Opening stock', 'Existencias iniciales')));

update stock_movements m set source_id = r.sale_id, source_line = m.line
from refunds r
where r.location_id = m.location_id and r.id = m.document_id and m.kind = 'void';

update stock_movements m set source_id = l.sale_id, source_line = l.line
from refund_lines l
where l.location_id = m.location_id and l.refund_id = m.document_id and l.position = m.line and m.kind = 'return';

-- A dispatch's movements carry the number of the first of the transfer's lines that they made.
update stock_movements m
set source_line = (select max(sent.line) from stock_movements sent
                   where sent.location_id = m.location_id and sent.document_id = m.source_id and sent.line <= m.line)
where m.kind = 'transfer_cancel';

-- Citus sends only immutable functions to its workers, and jsonb_to_recordset is not one.
update stock_movements m
set source_line = (select (sent ->> 'line')::integer as sent_line
                   from jsonb_array_elements(t.lines) sent
                   where (sent ->> 'unit_cost')::numeric = l.unit_cost
                     and sent ->> 'batch_no' is not distinct from l.batch_no
                   order by lower(sent -> 'item' ->> 'sku') <> items.sku_key, sent -> 'item' ->> 'name' <> items.name,
                            sent_line
                   limit 1)
from transfers t, stock_document_lines l, items
where t.location_id = m.location_id and t.id = m.source_id
  and l.location_id = m.location_id and l.document_id = m.document_id and l.line = m.line
  and items.location_id = m.location_id and items.id = m.item_id
  and m.kind = 'transfer_in';

alter table stock_levels
    add costed_at    timestamptz,
    add cost_via     jsonb,
    add last_turn_at timestamptz,
    add misvalued    jsonb;
comment on column stock_levels.costed_at is 'When the item first had a stated cost. Without one, its cost is unknown.';
comment on column stock_levels.cost_via is 'The branches that taught it that cost, if it came by transfer.';
comment on column stock_levels.last_turn_at is
    'The latest movement that was not simply units leaving at the average. Whatever is dated before it needs a rework.';
comment on column stock_levels.misvalued is 'What mending the values that version 1.0.0 gave would change.';

update stock_levels s
set costed_at = moved.costed_at, last_turn_at = greatest(moved.last_turn_at, s.last_counted_at)
from (select location_id, item_id, min(occurred_at) filter (where stated is not null) as costed_at,
             max(occurred_at) as last_turn_at
      from stock_movements
      where quantity > 0 or kind not in ('sale', 'loss', 'adjustment', 'transfer_out')
      group by 1, 2) moved
where moved.location_id = s.location_id and moved.item_id = s.id;

-- Devices fetch again the items whose cost is unknown.
update branch_locks set version = version + 1;
update stock_levels s set version = locks.version
from branch_locks locks where locks.location_id = s.location_id and s.costed_at is null;

insert into errands select location_id, id, 'check_value', id, 0, false from stock_levels where costed_at is not null;

-- What each receipt of a transfer wrote off. Its value is that of the transfer's line, which a correction may change.
create table transfer_losses (
    location_id  uuid not null,
    document_id  uuid not null,
    position     integer not null,
    transfer_id  uuid not null,
    line         integer not null,
    damaged      numeric not null,
    missing      numeric not null,
    business_day date not null,
    primary key (location_id, document_id, position)
);
create index on transfer_losses (location_id, business_day);
call protect_branch('transfer_losses', 'insert', 'flux.posts()');

-- Earlier losses were kept only in sum, so they go to the transfer's last receipt.
insert into transfer_losses
select t.location_id, receipt.id, (sent ->> 'line')::integer, t.id, (sent ->> 'line')::integer,
       (sent ->> 'damaged')::numeric, (sent ->> 'missing')::numeric, receipt.business_day
from transfers t
join (select distinct on (location_id, refers_to) * from stock_documents where kind = 'transfer_receipt'
      order by location_id, refers_to, version desc) receipt
  on receipt.location_id = t.location_id and receipt.refers_to = t.id,
jsonb_array_elements(t.lines) sent
where (sent ->> 'damaged')::numeric + (sent ->> 'missing')::numeric > 0;

alter table stock_document_lines add pack_size numeric;
comment on column stock_document_lines.pack_size is 'Of a line that was received in packs, whose cost was given for each pack.';

alter table transfers add prices_include_tax boolean;
comment on column transfers.prices_include_tax is 'Of the branch that sent it, whose prices its lines carry.';
update transfers t set prices_include_tax = sender.prices_include_tax
from branches sender where sender.id = case when t.direction = 'out' then t.location_id else t.peer_id end;

-- A device that has been offline may not know that an item has begun to track batches.
alter table items add lots_since timestamptz;
update items set lots_since = now() where tracks_lots;
