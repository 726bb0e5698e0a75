-- A key belongs to the branch whose audit log tells of it: its first, or the nil UUID if it has the Owner's role.
create table api_keys (
    location_id  uuid not null,
    id           uuid not null,
    name         text not null,
    role         text not null,
    location_ids uuid[] not null,
    secret_hash  text not null,
    created_by   text not null,
    created_at   timestamptz not null,
    last_used_at timestamptz,
    revoked_at   timestamptz,
    primary key (location_id, id),
    unique (location_id, secret_hash)
);
call protect('api_keys', 'insert, update (last_used_at, revoked_at)',
    $$flux.acting_as() = 'gate' or (location_id = flux.here() and flux.acting_as() = 'super_admin')$$,
    $$location_id = flux.here() and flux.acting_as() in ('super_admin', 'gate')$$);

-- totp_offered has been shown but not yet confirmed. totp_step is the latest half minute whose code has been used.
alter table users
    add column second_factor_since timestamptz,
    add column totp_secret         text,
    add column totp_offered        text,
    add column totp_step           bigint,
    add column recovery_hashes     text[];

-- What a person knows their own sessions by.
alter table sessions
    add column address    text,
    add column user_agent text;
