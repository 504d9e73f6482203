export default /* sql */ `
create index on accounts (lower(email));
create index on accounts (id) where other_emails <> '{}';

create table unattended_notices (
  account_id uuid not null references accounts on delete cascade,
  work_key text not null,
  primary key (account_id, work_key)
);
`;
