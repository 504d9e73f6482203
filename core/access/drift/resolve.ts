import { lockAccounts } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { asId, boundedList, optionalText, type Maybe } from '../../platform/common/input.ts';
import { conflict, notFound, Refusal } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { MAX_PER_PAGE } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { actingAs, rolesCovering, type Place } from '../../platform/permissions/scope.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import { accountIdsOf, among, borneOut, mirroredDifferences } from './differences.ts';
import { casesOf, memberName, revertCases, type Case } from './findings.ts';
import type { Finding } from './tables.ts';

export function placeOf({ account, systemId }: Pick<Case, 'account' | 'systemId'>): Place {
  return { unitCode: account?.unitCode ?? null, systemId };
}

/** Adds to a refusal which finding it is about, since several are resolved at once. */
export function about(each: Case, { pt, en }: Text): Text {
  return { pt: `${memberName(each)}: ${pt}`, en: `${memberName(each)}: ${en}` };
}

export function naming(each: Case): (error: unknown) => never {
  return (error) => {
    throw error instanceof Refusal ? new Refusal(error.code, about(each, error.text)) : error;
  };
}

/**
 * Returns `change` with the actor in the role that resolves `each`, so that the audit trail names
 * both a substitute and the role's holder.
 */
export function inCapacity(change: Change, each: Case): Change {
  const [role] = rolesCovering(change.actor, 'drift:resolve', placeOf(each));
  return { ...change, actor: actingAs(change.actor, role) };
}

function selectFindings({ db }: Services, ids: string[]) {
  return db.selectFrom('driftFindings').selectAll().where('id', '=', anyOf(ids)).orderBy('id');
}

/** The findings that a caller named, each within their scope. */
export async function authorizeCases(context: Context, given: string[]): Promise<Case[]> {
  await authorize(context, 'drift:resolve');
  const ids = boundedList('ids', given.map(asId), MAX_PER_PAGE);
  const cases = await casesOf(context, await selectFindings(context, ids).execute());
  if (cases.length < ids.length)
    throw notFound({ pt: 'Esta divergência não existe.', en: 'There is no such finding.' });
  for (const { account, systemId } of cases)
    await authorize(context, 'drift:resolve', { ...(account ?? { unitCode: null }), systemId });
  return cases;
}

/** Runs `work` on findings that are still open and still true: all of them, or none. */
export async function resolving(
  context: Context,
  cases: Case[],
  work: (change: Change, locked: Case[]) => Promise<void>,
): Promise<Finding[]> {
  const ids = cases.map(({ id }) => id);
  const isInDirectory = among(await borneOut(context, cases));
  return commit(await authorize(context, 'drift:resolve'), async (change) => {
    await holdCatalogue(change);
    await lockAccounts(change, accountIdsOf(cases));
    const locked = await casesOf(change, await selectFindings(change, ids).forUpdate().execute());
    const isInMirror = among(await mirroredDifferences(change));
    const stale = locked.find((it) => it.state !== 'OPEN' || !isInMirror(it) || !isInDirectory(it));
    if (stale) {
      throw conflict(
        about(stale, {
          pt: 'esta divergência já foi resolvida, ou deixou de existir. Nada foi alterado.',
          en: 'this finding is resolved already, or has gone away. Nothing was changed.',
        }),
      );
    }
    await work(change, locked);
    return selectFindings(change, ids).execute();
  });
}

export async function revertDrift(
  context: Context,
  input: { ids: string[]; note?: Maybe<string> },
): Promise<Finding[]> {
  const cases = await authorizeCases(context, input.ids);
  const note = optionalText('note', input.note);
  const unknown = cases.find(({ account }) => !account);
  if (unknown) {
    throw conflict(
      about(unknown, {
        pt: 'o Guarita só retira contas de um grupo. Retire este membro com a ferramenta do diretório.',
        en: 'Guarita removes only accounts from a group. Remove this member with the directory’s own tool.',
      }),
    );
  }
  return resolving(context, cases, async (change, locked) => {
    for (const each of locked) await revertCases(inCapacity(change, each), [each], note);
  });
}
