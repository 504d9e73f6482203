export default /* sql */ `
-- The view's recursive walk would otherwise be planned and set up within every query on accounts.
create function privileged_group_ids() returns uuid[] language plpgsql stable as $$
begin
  return array(select id from privileged_groups);
end $$;

-- Being volatile, it sees what was committed before the calling statement took its locks.
create function due_tasks(of_kind text, subjects text[], due_by timestamptz) returns json
language plpgsql volatile as $$
begin
  return (
    select json_agg(json_build_object('subject', subject, 'revision', revision, 'attempts', attempts))
    from tasks where kind = of_kind and subject = any(subjects) and (at_once or due_at <= due_by));
end $$;
`;
