-- The receipt number of a held or declined document, which the report of gaps must not take for a lost one.
alter table reviews add receipt_number text;

-- The content is kept as it was sent, and may hold what PostgreSQL's JSON types refuse.
update reviews set receipt_number = substring(submission ->> 'content' from '"number":"([^"]+)"')
where state <> 'applied';
