export default /* sql */ `
create table password_policies (
  id uuid primary key default gen_random_uuid(),
  unit_code text unique references units,
  system_id uuid unique references systems,
  figures jsonb not null,
  check (num_nonnulls(unit_code, system_id) = 1)
);

create table password_history (
  id bigint generated always as identity primary key,
  account_id uuid not null references accounts,
  hash text not null
);
create index on password_history (account_id, id);

create table password_states (
  account_id uuid primary key references accounts,
  stamp timestamptz,
  set_at timestamptz,
  verdict text,
  stage text,
  notified_at timestamptz,
  change_by timestamptz,
  marked boolean
);

create table switches (
  name text primary key,
  enabled boolean not null
);

create table closures (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  first_day date not null,
  last_day date not null,
  unit_code text references units,
  yearly boolean not null
);

create table questionnaires (
  account_id uuid primary key references accounts,
  question_ids text[] not null,
  hash text not null
);

-- Every factor so far was enrolled with a code from someone else.
alter table second_factors
  add endorsed boolean not null default true,
  add backup_codes text[] not null default '{}';
`;
