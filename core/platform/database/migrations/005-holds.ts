export default /* sql */ `
create table holds (
  id uuid primary key default gen_random_uuid(),
  account_id uuid not null references accounts,
  kind text not null,
  reason text,
  note text,
  state text not null,
  placed_by uuid references accounts,
  recorded_at timestamptz not null,
  applied_at timestamptz,
  verified_at timestamptz,
  released_at timestamptz,
  proof text,
  diagnostic text,
  times_restored integer not null default 0
);
create unique index on holds (account_id, kind) where released_at is null;
create index on holds (account_id);
create index on holds (recorded_at, id);
create index on holds (recorded_at) where released_at is null and state <> 'VERIFIED';

create table gates (
  account_id uuid primary key references accounts,
  found jsonb not null,
  ours jsonb not null,
  barred boolean not null
);
`;
