-- Where encrypted copies of the backup go. There is a row only while the Owner has named a store.
create table off_site (
    singleton   boolean primary key default true check (singleton),
    destination jsonb not null,
    copies      jsonb not null,
    failure     jsonb
);
comment on column off_site.copies is 'Those that were read back whole, newest first. Flux deletes no other.';
call protect('off_site', 'insert, update, delete', $$flux.acting_as() = 'gate'$$, $$flux.acting_as() = 'gate'$$);
