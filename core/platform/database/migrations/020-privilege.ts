export default /* sql */ `
alter table groups add is_privileged boolean not null default false;
alter table accounts add reaches_privilege boolean not null default false;
alter table holds add privileged boolean not null default false;
create index on groups (id) where is_privileged;

-- The administrator-level groups, and every group nested in one of them. The step is written as
-- subqueries because, as a join, PostgreSQL reads every membership each time.
create view privileged_groups as
  with recursive walk(id) as (
    select id from groups where is_privileged
    union select unnest(group_ids) from entitlements where privileged
    union
    select unnest(array(
      select id from groups where removed_at is null
        and dn_key = any(array(select member_key from memberships where group_id = walk.id))))
    from walk
  )
  select id from walk;
create index on groups (dn_key);

-- A standing hold keeps the privilege that it, or its departure, took away.
update holds set privileged = true
where released_at is null and (
  exists (select from role_assignments where account_id = holds.account_id)
  or exists (
    select from substitutions
    where substitute_id = holds.account_id and named_at <= holds.recorded_at
      and ends_at > holds.recorded_at and coalesce(ended_at >= holds.recorded_at, true))
  or exists (select from departures where hold_id = holds.id and ended -> 'roles' is not null)
  or exists (
    select from grants join entitlements on entitlements.id = entitlement_id
    where account_id = holds.account_id and entitlements.privileged
      and coalesce(ended_at >= holds.recorded_at, true))
  or exists (
    select from group_orders join groups on entry_id = group_orders.group_id
    where account_id = holds.account_id and wanted and groups.id in (select id from privileged_groups)));
`;
