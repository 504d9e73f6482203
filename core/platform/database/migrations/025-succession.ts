export default /* sql */ `
alter table accounts add vanished_at timestamptz, add succeeded_by uuid references accounts;
create index on accounts (succeeded_by) where succeeded_by is not null;
alter table groups add owed_account_ids uuid[] not null default '{}';

create table successions (
  id uuid primary key default gen_random_uuid(),
  former_id uuid not null references accounts,
  account_id uuid not null references accounts,
  clue text not null,
  groups jsonb not null default '[]',
  state text not null default 'OPEN',
  found_at timestamptz not null,
  decided_at timestamptz,
  decided_by uuid references accounts,
  note text,
  unique (former_id, account_id)
);
create index on successions (account_id);

-- An upgrade blocks nobody by itself, so a person decides about entries that were replaced before it.
insert into successions (former_id, account_id, clue, found_at)
select former.id, present.id, 'CPF', now()
from accounts former join accounts present using (cpf)
where former.removed_at is not null and present.removed_at is null and present.entry_id is not null;
`;
