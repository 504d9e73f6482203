import { sql } from 'kysely';
import type { WaitingWork } from '../unattended/work.ts';

/** A helpdesk whose operators cannot act leaves its people with nobody to turn to (Art. 5). */
export const waitingHelpdesks: WaitingWork = {
  label: { pt: 'Atendimento sem operador', en: 'Helpdesk with no operator' },
  rows: () => sql`
    select coalesce(unit_code, ''), array['HELPDESK'], unit_code, null, '{}',
      coalesce(unit_code, 'MPF'), '/papeis'
    from role_assignments where role = 'HELPDESK'`,
};
