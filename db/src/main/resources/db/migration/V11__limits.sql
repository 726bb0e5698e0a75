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
