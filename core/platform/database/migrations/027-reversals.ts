export default /* sql */ `
alter table departures add returned jsonb, add awaited_groups jsonb not null default '[]';

alter table accounts add password_discarded_at timestamptz;
update accounts set password_discarded_at = (
  select max(verified_at) from holds
  where account_id = accounts.id and kind = 'DEPARTURE' and proof = 'BIND_REFUSED')
where id in (select account_id from departures where state in ('IN_EFFECT', 'REVERSED'));
`;
