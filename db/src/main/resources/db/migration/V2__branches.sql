create table branches (
    id                 uuid primary key,
    code               text not null,
    name               text not null,
    currency           text not null,
    currency_digits    integer not null,
    time_zone          text not null,
    prices_include_tax boolean not null,
    active             boolean not null,
    cash_step          numeric,
    former_cash_step   numeric,
    receipt_header     text not null,
    receipt_footer     text not null,
    tax_number         text not null,
    scale_layouts      jsonb not null,
    policy             jsonb not null
);
create unique index branches_code on branches (lower(code));
call protect('branches', 'insert, update',
    $$id = flux.here() or flux.acting_as() in ('super_admin', 'gate')$$,
    $$flux.acting_as() = 'super_admin'$$);

-- All that one branch may know of another: enough to address a transfer.
create table branch_names (
    id       uuid primary key references branches,
    name     text not null,
    currency text not null,
    active   boolean not null
);
call protect('branch_names', 'insert, update',
    $$flux.manages() or flux.acting_as() = 'till' or id = flux.here() or id = any (flux.linked())$$,
    $$flux.acting_as() = 'super_admin'$$);

-- Every writer raises the version, and so holds this row's lock until it commits. Versions commit in order.
create table branch_locks (
    location_id   uuid primary key references branches,
    version       bigint not null default 1,
    setup_version bigint not null default 1,
    held          bigint not null default 0
);
comment on column branch_locks.held is 'How many operations are held: all that the metrics may know of them.';
call protect('branch_locks', 'insert, update',
    $$location_id = flux.here() or location_id = any (flux.linked()) or flux.acting_as() = 'gate'$$,
    $$(location_id = flux.here() or location_id = any (flux.linked()))
      and (flux.posts() or flux.acting_as() = 'gate')$$);

create table document_numbers (
    location_id uuid not null references branches,
    prefix      text not null,
    last_used   bigint not null,
    primary key (location_id, prefix)
);
call protect_branch('document_numbers', 'insert, update', 'flux.posts()');
