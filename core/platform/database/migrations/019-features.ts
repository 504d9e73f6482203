export default /* sql */ `
create view access_ends as
  select account_id, effective_at at, false only_for_outsiders from departures
  where is_current and state = 'SCHEDULED'
  union all
  select account_id, ends_at, true from engagements where ended_at is null;

create table retired_logins (digest text collate "C" primary key);
`;
