export default /* sql */ `
create table technical_accounts (
  account_id uuid primary key references accounts,
  purpose text not null,
  responsible_id uuid not null references accounts,
  used_by_system_id uuid references systems,
  console_only boolean not null,
  addresses cidr[] not null,
  rotated_at timestamptz,
  stamp timestamptz,
  reminded_days integer
);
create index on technical_accounts (responsible_id);

create table equipment_binds (
  account_id uuid not null references accounts,
  address inet not null,
  last_at timestamptz not null,
  primary key (account_id, address)
);

create table last_binds (
  account_id uuid primary key references accounts,
  at timestamptz not null
);

create table declarations (
  system_id uuid primary key references systems,
  authentication text not null,
  second_factor boolean not null,
  individual_logins boolean not null,
  delegation boolean not null,
  storage text not null,
  salted boolean not null,
  encrypted_transport boolean not null,
  max_length integer,
  declared_by uuid references accounts,
  declared_at timestamptz not null
);

create table risk_analyses (
  id uuid primary key default gen_random_uuid(),
  system_id uuid not null references systems,
  risk text not null,
  max_length integer,
  opened_by uuid[] not null,
  opened_at timestamptz not null,
  accepted boolean,
  note text,
  review_on date,
  decided_by uuid references accounts,
  decided_at timestamptz,
  closed_at timestamptz
);
create unique index on risk_analyses (system_id, risk) where closed_at is null;
`;
