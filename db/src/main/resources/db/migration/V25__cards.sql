-- Gift cards that a customer has shown. They open those cards' rows in any branch, nothing more.
create function presented() returns uuid[] language sql stable parallel safe
return nullif(current_setting('flux.card_ids', true), '')::uuid[];

-- The ledger's sums: a gift card in the branch that issued it, or with a customer_id, that customer's points.
create table cards (
    location_id uuid not null references branches,
    id          uuid not null,
    customer_id uuid,
    currency    text not null,
    ending      text not null,
    balance     numeric not null,
    expires_on  date,
    stopped     boolean not null,
    replaced_by uuid,
    version     bigint not null,
    primary key (location_id, id)
);
comment on column cards.id is 'A hash of a hash of its code.';
create index on cards (id);
call index_branch('cards', 'version, id');
call protect('cards', 'insert, update',
    $$location_id = flux.here() or id = any (flux.presented())$$,
    $$flux.posts()
      and (location_id = flux.here() or (location_id = any (flux.linked()) and id = any (flux.presented())))$$);

-- The ledger of cards and points. A positive amount adds to a balance. What one branch does to another's card is
-- entered in both, under one id.
create table card_entries (
    location_id  uuid not null,
    id           uuid not null,
    card_id      uuid not null,
    home_id      uuid not null,
    made_in      uuid not null,
    document_id  uuid not null,
    kind         text not null,
    points       boolean not null,
    amount       numeric not null,
    label        text not null,
    occurred_at  timestamptz not null,
    business_day date not null,
    primary key (location_id, id),
    check (location_id in (home_id, made_in))
);
comment on column card_entries.home_id is 'The branch that issued the card, and owes its balance.';
comment on column card_entries.made_in is 'The branch of the document.';
comment on column card_entries.label is 'The document''s number, or the reason that was given. Another branch is not told it.';
call index_branch('card_entries', 'card_id');
call index_branch('card_entries', 'document_id');
call index_branch('card_entries', 'business_day');
call protect('card_entries', 'insert',
    $$location_id = flux.here()$$,
    $$flux.posts() and made_in = flux.here() and (location_id = flux.here() or location_id = any (flux.linked()))$$);

alter table payments
    add card_id uuid,
    add points  integer;
comment on column payments.card_id is 'With the way exchange, this and points say what had paid for the goods that were swapped.';

alter table sales
    add cards_sold      numeric not null default 0,
    add gift_cards      jsonb,
    add spend_per_point numeric;
comment on column sales.cards_sold is 'Put on gift cards. It is a debt and no sale, so it is not in the total.';

alter table refunds
    add cards_returned numeric not null default 0,
    add gift_cards     jsonb;
comment on column refunds.cards_returned is 'Taken off gift cards that the sale sold. It is not in the total.';

alter table customers add member_code text;
comment on column customers.member_code is 'The barcode of their member card, in capitals.';
create unique index customers_member_code on customers (location_id, member_code) where member_code is not null;
