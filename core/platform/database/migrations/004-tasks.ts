export default /* sql */ `
create table tasks (
  kind text collate "C" not null,
  subject text collate "C" not null,
  revision bigserial,
  due_at timestamptz not null,
  nudge_at timestamptz not null,
  attempts integer not null default 0,
  failure jsonb,
  primary key (kind, subject)
);
create index on tasks (nudge_at);

create table outbox (
  id uuid primary key,
  recipient text not null,
  subject text not null,
  body text not null
);
`;
