import { sql } from 'kysely';
import type { WaitingWork } from '../../identity/unattended/work.ts';

/** A system’s findings count as one piece of work, and as a new one when another is found. */
export const waitingFindings: WaitingWork = {
  label: { pt: 'Divergências', en: 'Drift findings' },
  rows: () => sql`
    select systems.id || ' ' || extract(epoch from max(found_at)), array['OWNER'], null, systems.id,
      '{}', systems.name, '/divergencias'
    from drift_findings join systems on systems.id = system_id
    where state = 'OPEN' group by systems.id`,
};
