import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { nameSubstitute } from '../../../core/identity/substitutions/name.ts';
import { BRASILIA } from '../../../core/platform/common/clock.ts';
import { addDays, dayAt } from '../../../core/platform/common/days.ts';
import type { Cast } from '../cast.ts';

/** One leave is under way and one is to come. Colleagues cover them, so each persona keeps one role. */
export async function seedSubstitutions({ registrar, owner, helpdesk }: Cast): Promise<void> {
  const today = dayAt(helpdesk.clock.now(), BRASILIA);
  const leaves = [
    { holder: registrar, unitCode: 'PR-SP', inDays: 0, note: 'Férias fictícias.' },
    { holder: owner, unitCode: 'PGR', inDays: 10, note: 'Licença fictícia para capacitação.' },
  ];
  for (const { holder, unitCode, inDays, note } of leaves) {
    const filter = { unitCode, kind: 'STAFF', status: 'ACTIVE' } as const;
    const { items } = await listAccounts(helpdesk, { filter });
    const colleague = items.findLast(({ privileged }) => !privileged);
    if (!colleague) continue;
    const days = { firstDay: addDays(today, inDays), lastDay: addDays(today, inDays + 14) };
    await nameSubstitute(holder, { login: colleague.login, ...days, note });
  }
}
