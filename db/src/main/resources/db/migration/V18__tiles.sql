alter table categories add colour text;

alter table items
    add family      text,
    add minimum_age integer,
    add photo_id    uuid;
comment on column items.family is 'The name that variants share, and with it a tile.';
comment on column items.photo_id is 'New with each photo, so that a device knows when the one it keeps is out of date.';

-- Apart from the items, which are read whole by every list and pull.
create table item_photos (
    location_id uuid not null,
    item_id     uuid not null,
    media_type  text not null check (media_type in ('image/jpeg', 'image/png')),
    content     bytea not null,
    primary key (location_id, item_id),
    foreign key (location_id, item_id) references items
);
call protect_branch('item_photos', 'insert, update, delete', 'flux.manages()');
