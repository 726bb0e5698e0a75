-- Raising a user's generation ends all their sessions.
create table users (
    id            uuid primary key,
    username      text not null unique,
    display_name  text not null,
    role          text not null,
    location_ids  uuid[] not null,
    active        boolean not null,
    language      text not null,
    password_hash text not null,
    pin_keys      jsonb not null,
    generation    integer not null
);
call protect('users', 'insert, update',
    $$flux.acting_as() in ('super_admin', 'gate')
      or flux.here() = any (location_ids)
      or (role = 'super_admin' and flux.here() is not null)$$,
    $$flux.acting_as() in ('super_admin', 'gate')
      or (flux.acting_as() = 'store_manager' and role = 'cashier' and location_ids = array[flux.here()])$$);

create table sessions (
    id           uuid primary key,
    user_id      uuid not null references users,
    generation   integer not null,
    secret_hash  text not null,
    started_at   timestamptz not null,
    refreshed_at timestamptz not null
);
call protect('sessions', 'insert, update, delete', $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);

create table sign_in_attempts (
    bucket    text primary key,
    failures  integer not null,
    failed_at timestamptz not null
);
call protect('sign_in_attempts', 'insert, update, delete',
    $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);

create table tills (
    location_id      uuid not null references branches,
    id               uuid not null,
    name             text not null,
    prefix           text not null,
    secret_hash      text not null,
    owner_may_unlock boolean not null,
    enrolled_at      timestamptz not null,
    revoked_at       timestamptz,
    last_contact_at  timestamptz,
    primary key (location_id, id),
    unique (location_id, prefix)
);
call protect_branch('tills', 'insert, update', $$(flux.manages() or flux.acting_as() = 'gate')$$);
