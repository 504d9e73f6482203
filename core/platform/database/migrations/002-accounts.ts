export default /* sql */ `
create extension if not exists pg_trgm;

create table accounts (
  id uuid primary key default gen_random_uuid(),
  entry_id text collate "C" unique,
  dn text not null,
  dn_key text collate "C" not null,
  login text not null,
  login_key text collate "C" not null,
  name text not null,
  email text,
  kind text not null,
  -- No foreign key: the directory may name a unit that Guarita does not know.
  unit_code text,
  employee_number text,
  cpf text collate "C",
  search text collate "C" not null,
  disabled boolean not null,
  expires_at timestamptz,
  locked_until timestamptz,
  password_changed_at timestamptz,
  fingerprint text not null,
  observed_at timestamptz not null,
  removed_at timestamptz
);
create index on accounts (login_key);
create index on accounts (dn_key);
create index on accounts (cpf);
create index on accounts (employee_number);
create index on accounts (locked_until) where locked_until is not null;
create index on accounts (unit_code);
create index on accounts (kind);
create index on accounts (search, id);
create index on accounts using gin (search gin_trgm_ops);

create table groups (
  id uuid primary key default gen_random_uuid(),
  entry_id text collate "C" not null unique,
  dn text not null,
  dn_key text collate "C" not null,
  name text not null,
  description text,
  fingerprint text not null,
  observed_at timestamptz not null,
  removed_at timestamptz
);

create table memberships (
  group_id uuid not null references groups,
  member_key text collate "C" not null,
  primary key (group_id, member_key)
);
create index on memberships (member_key);

create table sync_runs (
  id uuid primary key default gen_random_uuid(),
  state text not null,
  started_at timestamptz not null,
  finished_at timestamptz,
  accounts_read integer not null default 0,
  accounts_changed integer not null default 0,
  accounts_removed integer not null default 0,
  groups_read integer not null default 0,
  failure jsonb
);
create unique index on sync_runs (state) where state = 'RUNNING';

create table sync_cursor (
  only_row boolean primary key default true check (only_row),
  changed_since timestamptz not null,
  synced_at timestamptz not null
);
`;
