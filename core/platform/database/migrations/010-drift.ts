export default /* sql */ `
create table drift_findings (
  id uuid primary key default gen_random_uuid(),
  group_id uuid not null references groups,
  member text collate "C" not null,
  account_id uuid references accounts,
  kind text not null,
  system_id uuid not null references systems,
  entitlement_id uuid not null references entitlements,
  state text not null default 'OPEN',
  is_current boolean not null default true,
  held_back boolean not null default false,
  endorsement jsonb,
  found_at timestamptz not null,
  resolved_at timestamptz,
  resolved_by uuid references accounts,
  note text
);
create unique index on drift_findings (group_id, member) where is_current;
create index on drift_findings (found_at, id);

create table former_names (
  member_key text collate "C" not null,
  account_id uuid not null references accounts on delete cascade,
  followed boolean not null default false,
  primary key (member_key, account_id)
);

create function remember_former_names() returns trigger language plpgsql as $$
begin
  insert into former_names (member_key, account_id)
  select key, old.id from unnest(array[old.dn_key, old.login_key]) key
  where key not in (new.dn_key, new.login_key)
  on conflict (member_key, account_id) do update set followed = false;
  return null;
end $$;

create trigger remember_former_names after update of dn_key, login_key on accounts for each row
when (old.entry_id is not null and (old.dn_key, old.login_key) <> (new.dn_key, new.login_key))
execute function remember_former_names();
`;
