import { sql } from 'kysely';
import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import { groupBy, idsOf } from '../../platform/common/collections.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import { successorNeeded } from './events.ts';

/** Whatever someone answered for keeps working when they leave, and needs a successor. */
export const responsibilitiesOnDeparture: OnDeparture = {
  async end(change, accounts) {
    const ids = idsOf(accounts);
    const { rows } = await sql<{ personId: string; name: string }>`
      select responsible_id person_id, name from technical_accounts
        join accounts on accounts.id = account_id where responsible_id = any(${ids})
      union all
      select account_id, name from system_owners
        join systems on systems.id = system_id where account_id = any(${ids})
      order by name`.execute(change.db);
    if (rows.length === 0) return;
    const readers = [
      ...(await holdersOf(change, 'SECURITY', null)),
      ...(await holdersOf(change, 'ADMIN', null)),
    ];
    const byPerson = groupBy(rows, ({ personId }) => personId);
    for (const account of accounts) {
      const names = byPerson.get(account.id)?.map(({ name }) => name);
      if (!names) continue;
      change.audit(successorNeeded, account, { names });
      const email = {
        subject: `Contas e sistemas de ${account.name} precisam de novo responsável`,
        paragraphs: [
          `O acesso de ${account.name} (${account.login}) terminou. Estas contas técnicas e sistemas continuam funcionando, e precisam de novo responsável:`,
          bulleted(names),
          'Troque também os segredos que essa pessoa conhecia.',
        ],
      };
      await mailEach(change, readers, email);
    }
  },
};
