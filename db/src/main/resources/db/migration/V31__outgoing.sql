-- Whoever wants to hear of a branch's operations: all that a push may know of a webhook or of a manager's phone.
create table listeners (
    id        uuid primary key,
    channel   text not null,
    branch_id uuid not null,
    events    text[] not null,
    active    boolean not null
);
comment on column listeners.branch_id is 'The nil UUID stands for every branch.';
create index on listeners (branch_id);
call protect('listeners', 'insert, update, delete',
    $$flux.acting_as() = 'gate'
      or (flux.posts() and branch_id in (flux.here(), '00000000-0000-0000-0000-000000000000'))$$,
    $$flux.acting_as() = 'gate'$$);

-- A webhook's secret is derived from the installation's key and this id. Its URL may hold a secret of the receiver's.
create table webhooks (
    id   uuid primary key references listeners on delete cascade,
    name text not null,
    url  text not null
);
call protect('webhooks', 'insert, update', $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);

-- A browser's Web Push subscription. It counts only while its session lasts.
create table alert_subscriptions (
    id         uuid primary key references listeners on delete cascade,
    session_id uuid not null unique,
    endpoint   text not null unique,
    public_key text not null,
    auth_key   text not null
);
call protect('alert_subscriptions', 'insert', $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);

-- One event on its way to one listener, and afterwards the log of how that went. Event ids rise with time.
create table messages (
    location_id  uuid not null,
    event_id     uuid not null,
    listener_id  uuid not null,
    channel      text not null,
    type         text not null,
    subject_id   uuid not null,
    label        text not null,
    due_at       timestamptz,
    attempts     integer not null default 0,
    attempted_at timestamptz,
    status       integer,
    failure      text,
    primary key (location_id, event_id, listener_id)
);
comment on column messages.due_at is 'When any node may next take it. Null once it has been delivered or given up.';
create index on messages (listener_id, due_at, event_id, channel) where due_at is not null;
create index on messages (listener_id, event_id);
call protect('messages', 'insert, update, delete',
    $$flux.acting_as() = 'gate' or (location_id = flux.here() and flux.acting_as() in ('super_admin', 'errand'))$$,
    $$flux.acting_as() = 'gate' or (location_id = flux.here() and flux.posts())$$);

-- What an event says to webhooks, once for them all. It is the branch's trade, so the gate cannot read it.
create table payloads (
    location_id uuid not null,
    event_id    uuid not null,
    content     text not null,
    primary key (location_id, event_id)
);
call protect('payloads', 'insert, delete',
    $$location_id = flux.here() and flux.acting_as() in ('super_admin', 'errand')$$,
    $$location_id = flux.here() and flux.posts()$$);
