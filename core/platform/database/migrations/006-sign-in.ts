export default /* sql */ `
create table role_assignments (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  role text not null,
  unit_code text references units,
  granted_at timestamptz not null,
  granted_by uuid references accounts
);
create unique index on role_assignments (account_id, role, coalesce(unit_code, ''));

create table sessions (
  id text primary key,
  account_id uuid not null references accounts,
  second_factor boolean not null,
  pending_secret text,
  started_at timestamptz not null,
  seen_at timestamptz not null
);
create index on sessions (account_id);

create table second_factors (
  account_id uuid primary key references accounts,
  secret text not null,
  last_step bigint not null
);

create table one_time_codes (
  account_id uuid not null references accounts,
  purpose text not null,
  digest text not null,
  attempts integer not null default 0,
  expires_at timestamptz not null,
  primary key (account_id, purpose)
);

create table lockouts (
  account_id uuid primary key references accounts,
  attempts integer not null,
  ends_at timestamptz
);
`;
