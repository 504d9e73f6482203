export default /* sql */ `
create table compliance_results (
  day date not null,
  check_id text not null,
  state text not null,
  found jsonb not null,
  offenders integer not null,
  by_unit jsonb not null,
  measured_at timestamptz not null,
  primary key (day, check_id)
);

create table chart_counts (
  chart text not null,
  bar text not null,
  unit_code text,
  system_id uuid,
  value integer not null
);

create table audit_checkpoints (
  id bigint primary key,
  hash text not null,
  at timestamptz(3) not null,
  signature text not null
);

alter table accounts add erased_at timestamptz;

-- The one change allowed: blanking an event's particulars. The chain holds their digest.
drop trigger append_only on audit_events;
create trigger append_only before delete or truncate on audit_events
  for each statement execute function refuse_audit_change();
create function allow_only_erasure() returns trigger language plpgsql as $$
begin
  old.particulars := '';
  if new is not distinct from old then return new; end if;
  raise exception 'The audit trail is append-only';
end $$;
create trigger only_erasure before update on audit_events
  for each row execute function allow_only_erasure();
`;
