export default /* sql */ `
alter table engagements
  add own_last_day date,
  add closed_from timestamptz,
  add opens_at timestamptz;
update engagements set own_last_day = last_day
  from contracts where contracts.id = contract_id and last_day <> ends_on;
create index on engagements (contract_id, account_id, started_at);

alter table departures
  add amended_by uuid references accounts,
  add amended_at timestamptz,
  add amendment_note text;

create or replace view access_ends as
  select account_id, effective_at at, false only_for_outsiders, last_day, 'NOTICE' reason
  from departures where is_current and state = 'SCHEDULED'
  union all
  select account_id, ends_at, true, last_day,
    case when own_last_day = last_day then 'OWN_DAY' else 'CONTRACT' end
  from engagements where ended_at is null;

create view access_waits as
  select account_id, closed_from, opens_at from engagements
  where ended_at is null and opens_at is not null;
`;
