export default /* sql */ `
-- A change only queues its events. One statement chains them later, so no client ever holds the head.
create table audit_queue (
  id bigint generated always as identity primary key,
  queued_at timestamptz not null default clock_timestamp(),
  events json not null
);

-- Returns how many changes it sealed. It gives up if something else keeps the head.
create function seal_audit_events(most integer) returns integer
language plpgsql set lock_timeout = '250ms' as $$
declare
  queued audit_queue;
  sealed integer := 0;
begin
  if not exists (select from audit_queue) then return 0; end if;
  perform from audit_head for update;
  for queued in select * from audit_queue order by id limit most loop
    perform append_audit_events(queued.events);
    delete from audit_queue where id = queued.id;
    sealed := sealed + 1;
  end loop;
  return sealed;
exception when lock_not_available then
  return 0;
end $$;

-- Each statement here sees what the one before it waited for. Codes go first: one that is being
-- redeemed either finishes before the hold or is void. Then logins: that waits for any that is
-- saving a questionnaire or a second factor, so the last two deletes see what it saved.
create function void_credentials(ids uuid[], for_good boolean) returns boolean language plpgsql as $$
begin
  delete from one_time_codes where account_id = any(ids);
  delete from sessions where account_id = any(ids);
  if for_good then
    delete from questionnaires where account_id = any(ids);
    delete from second_factors where account_id = any(ids);
  end if;
  return true;
end $$;

alter table tasks
  add at_once boolean not null default false,
  add has_job boolean not null default false;

create index on tasks (nudge_at) where has_job;

alter table holds add recorded_by_database timestamptz;
alter table holds alter recorded_by_database set default clock_timestamp();
`;
