export default /* sql */ `
create table systems (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  description text not null,
  search text not null
);
create unique index on systems (lower(name));

create table system_owners (
  system_id uuid not null references systems,
  account_id uuid not null references accounts,
  primary key (account_id, system_id)
);

create table entitlements (
  id uuid primary key default gen_random_uuid(),
  system_id uuid not null references systems,
  level text not null,
  description text not null,
  group_ids uuid[] not null,
  eligible_kinds text[] not null,
  eligible_unit_codes text[] not null,
  default_hours integer not null,
  max_hours integer not null,
  privileged boolean not null,
  reverts_drift boolean not null,
  retired boolean not null,
  unique (system_id, level)
);

create table access_requests (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  system_id uuid not null references systems,
  entitlement_id uuid not null references entitlements,
  requested_entitlement_id uuid not null references entitlements,
  state text not null,
  justification text not null,
  requested_by uuid references accounts,
  requested_at timestamptz not null,
  starts_at timestamptz,
  ends_at timestamptz,
  hours integer,
  lapses_at timestamptz not null,
  chased_at timestamptz not null,
  awaiting text[] not null,
  decisions jsonb not null default '[]'
);
create unique index on access_requests (account_id, requested_entitlement_id) where state = 'PENDING';
create index on access_requests (account_id);
create index on access_requests (requested_at, id);

create table grants (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  system_id uuid not null references systems,
  entitlement_id uuid not null references entitlements,
  group_ids uuid[] not null,
  unit_code text,
  state text not null,
  origin text not null,
  request_id uuid references access_requests,
  justification text,
  approved_by uuid references accounts,
  starts_at timestamptz not null,
  ends_at timestamptz,
  remind_at timestamptz,
  ended_at timestamptz,
  end_reason text,
  end_note text
);
create index on grants (account_id);
create index on grants (entitlement_id, unit_code) where state <> 'ENDED';
create index on grants (request_id) where request_id is not null;

create table duty_conflicts (
  id uuid primary key default gen_random_uuid(),
  first_id uuid not null references entitlements,
  second_id uuid not null references entitlements,
  reason text not null
);
create unique index on duty_conflicts (least(first_id, second_id), greatest(first_id, second_id));

create table duty_exceptions (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  conflict_id uuid not null references duty_conflicts on delete cascade,
  ends_at timestamptz not null,
  reason text not null,
  granted_by uuid references accounts
);
create index on duty_exceptions (account_id);
`;
