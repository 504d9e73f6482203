import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { conflict } from '../../platform/common/refusal.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { sidesHeld } from '../separation-of-duties/holdings.ts';
import { pairOf } from '../separation-of-duties/manage.ts';
import type { Comparison } from './edit.ts';
import { isRequested } from './moves.ts';

const MOST_NAMED = 5;

/** Names each holder whom the edit gives both sides of a conflict, with no exception that lasts as long as the grant. */
export async function newConflicts(
  services: Services,
  { was, is, gained }: Comparison,
): Promise<Text[]> {
  const { db } = services;
  const gains = groupBy(gained.filter(isRequested), ({ accountId }) => accountId);
  if (gains.size === 0) return [];
  const accounts = await accountsById(services, [...gains.keys()]);
  const exceptions = await db.selectFrom('dutyExceptions').selectAll().execute();
  const found: Text[] = [];
  for (const pair of await db.selectFrom('dutyConflicts').selectAll().execute()) {
    const { first, second, reason } = await pairOf(services, pair);
    for (const [id, covers] of gains) {
      const [had, has] = [was.holdings.get(id), is.holdings.get(id)];
      // The old levels count too: a group that a lower level comes to share stops marking the higher one.
      const hasBoth = has && [was, is].some(({ levels }) => sidesHeld(pair, levels, has) === 2);
      if (!hasBoth || (had && sidesHeld(pair, was.levels, had) === 2)) continue;
      const isExcepted = exceptions.some(
        ({ accountId, conflictId, endsAt }) =>
          accountId === id &&
          conflictId === pair.id &&
          covers.every((cover) => cover.endsAt && cover.endsAt <= endsAt),
      );
      if (isExcepted) continue;
      const { name, login } = accounts.get(id) as Account;
      found.push({
        pt: `${name} (${login}) ficaria com ${first.pt} e ${second.pt} (${reason}).`,
        en: `${name} (${login}) would have ${first.en} and ${second.en} (${reason}).`,
      });
    }
  }
  return found;
}

export function refuseConflicts(conflicts: Text[]): void {
  if (conflicts.length === 0) return;
  throw conflict(
    sentences(
      {
        pt: `Conflitos de funções que esta alteração criaria: ${conflicts.length}. Encerre um dos acessos, ou peça uma exceção à Segurança da Informação.`,
        en: `Duty conflicts that this edit would create: ${conflicts.length}. End one of the grants, or ask Information Security for an exception.`,
      },
      ...conflicts.slice(0, MOST_NAMED),
    ),
  );
}
