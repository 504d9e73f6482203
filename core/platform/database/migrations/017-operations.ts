export default /* sql */ `
alter table accounts add is_protected boolean not null default false;

create table oddities (
  id integer generated always as identity primary key,
  dn text not null,
  problem text not null,
  detail text not null,
  account_id uuid
);

create table hold_replicas (
  hold_id uuid not null references holds,
  url text not null,
  verified_at timestamptz,
  diagnostic text,
  primary key (hold_id, url)
);

create table api_tokens (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  digest text not null unique,
  scopes text[] not null,
  unit_code text references units on delete cascade,
  created_by uuid references accounts,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  used_at timestamptz,
  revoked_at timestamptz
);

create table idempotency_keys (
  caller uuid not null,
  key text not null,
  request text not null,
  record_id uuid,
  used_at timestamptz not null,
  primary key (caller, key)
);
`;
