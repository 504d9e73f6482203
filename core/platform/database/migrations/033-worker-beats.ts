export default /* sql */ `
-- Each running worker rewrites its row every few seconds, so a crash may as well empty the table.
create unlogged table worker_beats (
  id uuid primary key,
  seen_at timestamptz not null,
  seconds_ahead double precision not null
);
`;
