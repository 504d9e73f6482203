export default /* sql */ `
create table reviews (
  id uuid primary key default gen_random_uuid(),
  title text not null,
  system_id uuid references systems,
  unit_code text,
  unanswered text not null,
  state text not null,
  started_by uuid references accounts,
  started_by_owner boolean not null,
  started_at timestamptz not null,
  last_day date not null,
  deadline_at timestamptz not null,
  remind_at timestamptz,
  closed_at timestamptz,
  cancel_note text
);

create table review_items (
  id uuid primary key default gen_random_uuid(),
  review_id uuid not null references reviews,
  grant_id uuid not null references grants,
  account_id uuid not null references accounts,
  system_id uuid not null references systems,
  unit_code text,
  outcome text,
  decided_by uuid references accounts,
  on_behalf_of uuid references accounts,
  decided_at timestamptz,
  note text,
  unique (review_id, grant_id)
);
create index on review_items (grant_id) where outcome is null;
`;
