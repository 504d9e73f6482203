export default /* sql */ `
create table rosters (
  id uuid primary key default gen_random_uuid(),
  contract_id uuid not null references contracts,
  purpose text not null,
  file_name text,
  state text not null,
  layout jsonb not null,
  counts jsonb not null,
  headcount integer not null,
  fingerprint text not null,
  done integer not null default 0,
  refused integer not null default 0,
  created_at timestamptz not null,
  confirmed_by uuid references accounts,
  confirmed_from text,
  confirmed_at timestamptz,
  finished_at timestamptz,
  stop_reason jsonb
);
create index on rosters (created_at);

create table roster_files (
  roster_id uuid primary key references rosters on delete cascade,
  bytes bytea not null
);

create table roster_rows (
  roster_id uuid not null references rosters on delete cascade,
  position integer not null,
  outcome text not null,
  line integer,
  name text,
  cpf text,
  account_id uuid references accounts,
  last_day date,
  previous_last_day date,
  note jsonb,
  result text,
  result_note jsonb,
  primary key (roster_id, position)
);
`;
