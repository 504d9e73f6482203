import { asId } from '../../platform/common/input.ts';
import { conflict, forbidden, notFound, type Refusal } from '../../platform/common/refusal.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import type { Actor, Person } from '../../platform/permissions/actor.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can, capacities } from '../../platform/permissions/scope.ts';
import { explain } from '../../platform/tasks/failure.ts';
import { accountsById, NO_SUCH_ACCOUNT, type Account } from './account.ts';
import { checkPrivilege } from './privilege.ts';

export type Objection = (account: Account, actor: Actor) => Refusal | false;

/** Who may do one thing to an account, and when. The operation and its button both follow it. */
export interface AccountRule {
  permission: Permission;
  /** The first that objects refuses. A FORBIDDEN is audited as a denial. */
  objections?: Objection[];
  /** False where the operation is harmless but there is no point in offering it. */
  isUseful?(account: Account): boolean;
}

interface Verdict {
  capacity: Actor;
  objection: Refusal | null;
}

/** The permissions whose use ends in a write to the account's entry or to its groups. */
const WRITING: Permission[] = [
  'access:request',
  'account:erase',
  'account:readmit',
  'account:unlock',
  'contract:manage',
  'departure:notify',
  'hold:block',
  'hold:suspend',
  'recovery:issue',
  'technical:manage',
];

/** Tries each of the actor's capacities, and keeps the one that gets furthest. */
function judge(rule: AccountRule, account: Account, actor: Actor): Verdict {
  if (account.isProtected && WRITING.includes(rule.permission)) {
    return { capacity: actor, objection: conflict(explain({ fault: 'PROTECTED' })) };
  }
  const tryAs = (capacity: Actor): Verdict => ({
    capacity,
    objection:
      rule.objections?.map((objection) => objection(account, capacity)).find(Boolean) || null,
  });
  const verdicts = capacities(actor, rule.permission, account).map(tryAs);
  return (
    verdicts.find(({ objection }) => !objection) ??
    verdicts.find(({ objection }) => objection?.code !== 'FORBIDDEN') ??
    verdicts.at(-1) ??
    tryAs(actor)
  );
}

export function objectionTo(rule: AccountRule, account: Account, actor: Actor): Refusal | null {
  return judge(rule, account, actor).objection;
}

export function isOffered(rule: AccountRule, account: Account, actor: Actor): boolean {
  return (
    can(actor, rule.permission, account) &&
    !objectionTo(rule, account, actor) &&
    (rule.isUseful?.(account) ?? true)
  );
}

/** Passes for all of the accounts, or throws for the first that is refused. */
export async function authorizeAccounts(
  context: Context,
  rule: AccountRule,
  ids: string[],
): Promise<{ permit: Permit; accounts: Account[] }> {
  const found = context.actor.kind === 'ANONYMOUS' ? null : await accountsById(context, ids);
  const accounts: Account[] = [];
  const holderByAccount = new Map<string, Person | null>();
  for (const id of new Set(ids.map(asId))) {
    const stored = found?.get(id);
    await authorize(context, rule.permission, stored);
    if (!stored) throw notFound(NO_SUCH_ACCOUNT);
    const asksPrivilege = rule.objections?.includes(securityIfPrivileged);
    const account = asksPrivilege ? await checkPrivilege(context, stored) : stored;
    const { capacity, objection } = judge(rule, account, context.actor);
    if (objection?.code === 'FORBIDDEN')
      await deny({ ...context, actor: capacity }, rule.permission, account, objection.text);
    if (objection) throw objection;
    accounts.push(account);
    holderByAccount.set(account.id, capacity.onBehalfOf ?? null);
  }
  const permit = await authorize(context, rule.permission);
  const onBehalfOf = [...holderByAccount.values()].find(Boolean) ?? null;
  const actor = { ...permit.actor, onBehalfOf, holderByAccount };
  return { permit: { ...permit, actor }, accounts };
}

export async function authorizeAccount(
  context: Context,
  rule: AccountRule,
  id: string,
): Promise<{ permit: Permit; account: Account }> {
  const { permit, accounts } = await authorizeAccounts(context, rule, [id]);
  return { permit, account: accounts[0] as Account };
}

const NOR_TO_THE_HOLDER: Text = {
  pt: 'Isso vale também para a conta de quem você substitui.',
  en: 'The same goes for the account of whoever you stand in for.',
};

export const notSelf =
  (why: Text): Objection =>
  (account, actor) =>
    (account.id === actor.person?.id && forbidden(why)) ||
    (account.id === actor.onBehalfOf?.id && forbidden(sentences(why, NOR_TO_THE_HOLDER)));

/** Refuses an account whose present state does not allow the operation. */
export const notWhen =
  (isSo: (account: Account) => boolean, why: Text): Objection =>
  (account) =>
    isSo(account) && conflict(why);

export const stillInDirectory = notWhen(({ removedAt }) => !!removedAt, {
  pt: 'Esta conta não existe mais no diretório.',
  en: 'This account is no longer in the directory.',
});

export const securityIfPrivileged: Objection = (account, actor) =>
  account.privileged &&
  !can(actor, 'recovery:issue-privileged', account) &&
  forbidden({
    pt: 'Esta conta é privilegiada: só a Segurança da Informação pode devolver o acesso a ela.',
    en: 'This account is privileged: only Information Security may give its access back.',
  });
