-- What each operation used of a limit that it stayed within, so that small pieces can be added up.
create table limit_uses (
    location_id uuid not null,
    id          uuid not null,
    name        text not null,
    amount      numeric not null,
    received_at timestamptz not null,
    primary key (location_id, id, name)
);
create index on limit_uses (location_id, name, received_at);
call protect_branch('limit_uses', 'insert', 'flux.posts()');

-- Each time that a till pulled changed items, and the branch's version that it then had.
create table till_pulls (
    location_id uuid not null,
    till_id     uuid not null,
    version     bigint not null,
    pulled_at   timestamptz not null,
    primary key (location_id, till_id, version)
);

-- A till that is offline during the upgrade has the prices of its last contact.
insert into till_pulls
select tills.location_id, tills.id, coalesce(max(former_prices.version), 0), last_contact_at
from tills
left join former_prices on former_prices.location_id = tills.location_id and replaced_at <= last_contact_at
where last_contact_at is not null
group by tills.location_id, tills.id, last_contact_at;
call protect_branch('till_pulls', 'insert', 'flux.posts()');

alter table account_entries add column reverses uuid;
comment on column account_entries.reverses is 'The payment that a reversal takes back.';
create unique index on account_entries (location_id, reverses) where reverses is not null;
create index on account_entries (location_id, document_id) where kind = 'payment';

create index on shifts (location_id, till_id) where closed_at is null;
