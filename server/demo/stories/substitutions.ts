import { listAccounts } from '../../../core/accounts/search.ts';
import { BRASILIA } from '../../../core/common/clock.ts';
import { addDays, dayAt } from '../../../core/common/days.ts';
import { nameSubstitute } from '../../../core/substitutions/name.ts';
import type { Cast } from '../cast.ts';

/** The Administration Office covers the registrar's leave, and a colleague will cover the owner's. */
export async function seedSubstitutions(cast: Cast): Promise<void> {
  const { registrar, administration, owner, helpdesk } = cast;
  const today = dayAt(registrar.clock.now(), BRASILIA);
  await nameSubstitute(registrar, {
    login: administration.actor.person?.login ?? '',
    firstDay: today,
    lastDay: addDays(today, 14),
    note: 'Férias fictícias.',
  });

  const filter = { unitCode: 'PGR', kind: 'STAFF', status: 'ACTIVE' } as const;
  const { items } = await listAccounts(helpdesk, { filter });
  const colleague = items.findLast(({ privileged }) => !privileged);
  if (!colleague) return;
  await nameSubstitute(owner, {
    login: colleague.login,
    firstDay: addDays(today, 10),
    lastDay: addDays(today, 29),
    note: 'Licença fictícia para capacitação.',
  });
}
