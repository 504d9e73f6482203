export default /* sql */ `
create table catalogue_proposals (
  id uuid primary key default gen_random_uuid(),
  system_id uuid references systems,
  input jsonb not null,
  version text,
  justification text not null,
  proposed_by uuid not null references accounts,
  holder_id uuid references accounts,
  party_ids uuid[] not null,
  proposed_at timestamptz not null,
  state text not null default 'PENDING',
  closed_by uuid references accounts,
  closed_at timestamptz,
  note text
);
create unique index on catalogue_proposals (system_id) where state = 'PENDING';
`;
