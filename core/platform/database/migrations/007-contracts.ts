export default /* sql */ `
alter table accounts add awaits_activation boolean not null default false;
create index on accounts (login_key) where entry_id is null;

create table contracts (
  id uuid primary key default gen_random_uuid(),
  supplier text not null,
  cnpj text not null,
  number text not null,
  process_number text not null,
  search text not null,
  unit_code text not null references units,
  responsible_id uuid not null references accounts,
  starts_on date not null,
  ends_on date not null,
  ends_at timestamptz not null
);
create unique index on contracts (unit_code, lower(number), cnpj);

create table engagements (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  contract_id uuid not null references contracts,
  last_day date not null,
  ends_at timestamptz not null,
  reminded_days integer,
  started_at timestamptz not null,
  ended_at timestamptz
);
create unique index on engagements (account_id) where ended_at is null;
create index on engagements (contract_id) where ended_at is null;
create index on engagements (ends_at) where ended_at is null;

create table transfers (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  from_unit_code text not null,
  to_unit_code text not null references units,
  state text not null,
  note text,
  requested_by uuid references accounts,
  requested_at timestamptz not null,
  decided_by uuid references accounts,
  decided_at timestamptz,
  decision_note text
);
create unique index on transfers (account_id) where state = 'PENDING';

create table departures (
  id uuid primary key default gen_random_uuid(),
  serial bigint generated always as identity,
  account_id uuid not null references accounts,
  unit_code text,
  state text not null,
  is_current boolean not null default true,
  origin text not null,
  last_day date not null,
  effective_at timestamptz not null,
  days_late integer not null,
  note text,
  process_number text,
  notified_by uuid references accounts,
  notified_at timestamptz not null,
  hold_id uuid references holds,
  ended jsonb not null default '{}',
  removed_groups jsonb not null default '[]',
  remaining jsonb not null default '[]',
  enforced_at timestamptz,
  final_at timestamptz,
  settled_by uuid references accounts,
  settled_at timestamptz,
  settlement_note text
);
create unique index on departures (account_id) where is_current;
create unique index on departures (serial);
create index on departures (state, serial);

create table group_orders (
  account_id uuid not null references accounts,
  group_id text collate "C" not null,
  group_name text not null,
  wanted boolean not null,
  attributes text[],
  revision bigserial,
  primary key (account_id, group_id)
);

create table entry_orders (
  account_id uuid primary key references accounts,
  revision bigserial,
  action text not null,
  unit_code text,
  kind text,
  fresh boolean not null
);
`;
