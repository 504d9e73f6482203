import { sql } from 'kysely';
import type { WaitingWork } from '../../identity/unattended/work.ts';
import { selectPending } from './items.ts';

/** The items of one system in one campaign count as one piece of work. */
export const waitingReviews: WaitingWork = {
  label: { pt: 'Revisão de acessos', en: 'Access review' },
  rows: (services) => sql`
    select review_id || ' ' || systems.id, array['OWNER'], null, systems.id, array[account_id],
      systems.name, '/revisoes/' || review_id
    from ${selectPending(services)} item join systems on systems.id = system_id`,
};
