export default /* sql */ `
alter table accounts
  add other_login_keys text[] collate "C" not null default '{}',
  add other_emails text[] not null default '{}';
create index on accounts using gin (other_login_keys) where other_login_keys <> '{}';

create or replace function remember_former_names() returns trigger language plpgsql as $$
begin
  insert into former_names (member_key, account_id)
  select distinct key, old.id from unnest(array[old.dn_key, old.login_key] || old.other_login_keys) key
  where key <> all(array[new.dn_key, new.login_key] || new.other_login_keys)
  on conflict (member_key, account_id) do update set followed = false;
  return null;
end $$;

drop trigger remember_former_names on accounts;
create trigger remember_former_names after update of dn_key, login_key, other_login_keys on accounts
for each row
when (old.entry_id is not null
  and (old.dn_key, old.login_key, old.other_login_keys) <> (new.dn_key, new.login_key, new.other_login_keys))
execute function remember_former_names();
create index on former_names (account_id);

alter table holds add verdict jsonb, add checked_at timestamptz, add searched_at timestamptz;
create index on holds (checked_at) where released_at is null;
`;
