export default /* sql */ `
alter table one_time_codes
  add kind text,
  add issuer_kind text,
  add issuer_ids uuid[] not null default '{}',
  add issued_at timestamptz;

-- An open code keeps an unknown issuer. One for an account never used counts as an activation code.
update one_time_codes set kind = case
  when purpose = 'second-factor' then 'enrolment'
  when (select awaits_activation from accounts where id = account_id) then 'activation'
  else 'recovery' end;
alter table one_time_codes alter kind set not null;

create table credential_issuers (
  account_id uuid not null references accounts,
  purpose text not null,
  issuer_ids uuid[] not null,
  primary key (account_id, purpose)
);

-- The trail says who issued each earlier code, which is what the two-person rule needs.
with issued as (
  select id, subject_id account_id, array_remove(array[actor_id, on_behalf_of_id], null) issuer_ids,
    case action when 'second-factor.code-issued' then 'second-factor' else 'password' end purpose
  from audit_events
  where action in ('recovery.code-issued', 'person.activation-code-issued', 'second-factor.code-issued')
    and subject_id in (select id from accounts where erased_at is null)
), still_open as (
  update one_time_codes code set issuer_ids = coalesce((
    select issuer_ids from issued
    where account_id = code.account_id and purpose = code.purpose order by id desc limit 1), '{}')
)
insert into credential_issuers
select distinct on (account_id, purpose) account_id, purpose, issuer_ids from issued
where exists (
  select from audit_events spent where subject_id = account_id and spent.id > issued.id
    and action = case purpose when 'password' then 'recovery.code-redeemed' else 'second-factor.enrolled' end)
order by account_id, purpose, id desc;
`;
