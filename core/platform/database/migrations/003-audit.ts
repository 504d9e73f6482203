export default /* sql */ `
create table audit_events (
  id bigint primary key,
  at timestamptz(3) not null,
  action text not null,
  outcome text not null,
  actor_kind text not null,
  actor_id uuid,
  on_behalf_of_id uuid,
  subject_id uuid,
  unit_code text,
  record_id uuid,
  particulars text not null,
  particulars_digest text not null,
  hash text not null
);
create index on audit_events (subject_id, id) where subject_id is not null;
create index on audit_events (actor_id, id) where actor_id is not null;
create index on audit_events (action, id);
create index on audit_events (outcome, id) where outcome <> 'DONE';
create index on audit_events (at);

create table audit_head (
  only_row boolean primary key default true check (only_row),
  id bigint not null,
  hash text not null
);
insert into audit_head (id, hash) values (0, '');

-- The head stays locked until the transaction ends, so the chain has one order and no gap.
-- Each event arrives with the digest of its content in "hash".
create function append_audit_events(events json) returns void language plpgsql as $$
declare
  head audit_head;
  event audit_events;
begin
  select * into head from audit_head for update;
  for event in select * from json_populate_recordset(null::audit_events, events) loop
    head.id := head.id + 1;
    head.hash := encode(
      sha256(convert_to(head.hash || ':' || head.id || ':' || event.hash, 'UTF8')), 'hex');
    event.id := head.id;
    event.hash := head.hash;
    insert into audit_events values (event.*);
  end loop;
  update audit_head set id = head.id, hash = head.hash;
end $$;

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
  raise exception 'The audit trail is append-only';
end $$;
create trigger append_only before update or delete or truncate on audit_events
  for each statement execute function refuse_audit_change();
`;
