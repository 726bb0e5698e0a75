alter table items
    add coming      jsonb,
    add switched_at timestamptz;
comment on column items.coming is 'Its part in each change that is set for a time, soonest first.';
comment on column items.switched_at is 'When the last of those took effect.';
create index on items (location_id) where coming is not null;

alter table former_prices
    add coming jsonb,
    add cause  text check (cause in ('schedule', 'cancellation'));

-- A change to many items, or one that is set for a time. Its id is the sender's, so that it is made only once.
create table item_changes (
    location_id uuid not null references branches,
    id          uuid not null,
    state       text not null check (state in ('coming', 'done', 'cancelled')),
    starts_at   timestamptz,
    edit        jsonb not null,
    tax_rate_id uuid,
    old_rate    numeric,
    counts      jsonb not null,
    made_by     jsonb not null,
    made_at     timestamptz not null,
    primary key (location_id, id),
    foreign key (location_id, tax_rate_id) references tax_rates
);
comment on column item_changes.tax_rate_id is 'For a change to a rate itself, which takes whichever items have it by then.';
create index on item_changes (location_id, starts_at) where state = 'coming';
call protect('item_changes', 'insert, update',
    $$location_id = flux.here() or flux.acting_as() = 'gate'$$,
    $$location_id = flux.here() and flux.manages()$$);

-- What each printed shelf label says. The one on the shelf is the latest that is shown by now.
create table labels (
    location_id uuid not null,
    item_id     uuid not null,
    print_id    uuid not null,
    name        text not null,
    price       numeric,
    shown_from  timestamptz not null,
    printed_at  timestamptz not null,
    printed_by  text,
    primary key (location_id, item_id, print_id),
    foreign key (location_id, item_id) references items
);
comment on column labels.printed_by is 'Nobody, for the labels that a shop is taken to have had before it kept these.';
insert into labels select location_id, id, id, name, price, now(), now(), null from items where not archived;
call protect_branch('labels', 'insert, delete', 'flux.manages()');
