import { sql } from 'kysely';
import type { WaitingWork } from '../../identity/unattended/work.ts';

export const waitingDepartures: WaitingWork = {
  label: { pt: 'Desligamento a confirmar', en: 'Departure to confirm' },
  rows: () => sql`
    select departures.id, array['HELPDESK'], departures.unit_code, null, array[account_id],
      accounts.name, '/desligamentos/' || departures.id
    from departures join accounts on accounts.id = account_id where state = 'IN_EFFECT'`,
};
