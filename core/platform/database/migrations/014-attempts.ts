export default /* sql */ `
create table failed_attempts (
  id bigint generated always as identity primary key,
  at timestamptz not null,
  account_id uuid references accounts,
  unit_code text,
  source text not null,
  cause text not null,
  address text,
  log_id text collate "C" unique
);
create index on failed_attempts (at, id);
create index on failed_attempts (account_id, at);
create index on failed_attempts (address, at);

create table bind_log_cursor (
  only_row boolean primary key default true check (only_row),
  cursor text,
  read_at timestamptz not null
);
`;
