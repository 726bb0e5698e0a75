-- The accounts that the Owner has named. A branch with no row uses Flux's own names.
create table account_names (
    location_id   uuid primary key references branches,
    accounts      jsonb not null,
    xero_tax_rate text
);
call protect_branch('account_names', 'insert, update', $$flux.acting_as() = 'super_admin'$$);

-- Each download of the journal. Its days never change afterwards, not even those that had no entry.
create table handovers (
    location_id uuid not null references branches,
    id          uuid not null,
    first_day   date not null,
    last_day    date not null,
    handed_at   timestamptz not null,
    handed_by   text not null,
    epoch       uuid not null,
    primary key (location_id, id)
);
comment on column handovers.epoch is 'Not the installation''s, if there has been a restore since, which may have lost later ones.';
call protect_branch('handovers', 'insert', 'flux.manages()');

-- The entries that were handed over. A correcting entry has a part for each day that it corrects.
create table journal_parts (
    location_id uuid not null references branches,
    dated       date not null,
    correction  integer not null,
    of_day      date not null,
    lines       jsonb not null,
    primary key (location_id, of_day, correction)
);
comment on column journal_parts.correction is 'The correcting entry''s number, or 0 for the day''s own entry.';
call protect_branch('journal_parts', 'insert', 'flux.manages()');
