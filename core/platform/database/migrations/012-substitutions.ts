export default /* sql */ `
create table substitutions (
  id uuid primary key default gen_random_uuid(),
  holder_id uuid not null references accounts,
  substitute_id uuid not null references accounts check (substitute_id <> holder_id),
  assignment_id uuid references role_assignments on delete set null,
  role text not null,
  unit_code text,
  first_day date not null,
  last_day date not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  note text,
  named_at timestamptz not null,
  ended_at timestamptz,
  end_reason text,
  ended_by uuid references accounts
);
create index on substitutions (holder_id);
create index on substitutions (substitute_id);
create index on substitutions (assignment_id);

alter table rosters add confirmed_on_behalf_of uuid references accounts;
`;
