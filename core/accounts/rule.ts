import { asId } from '../common/input.ts';
import { conflict, forbidden, notFound, type Refusal } from '../common/refusal.ts';
import type { Text } from '../common/text.ts';
import type { Context } from '../context.ts';
import type { Actor } from '../permissions/actor.ts';
import { authorize, deny } from '../permissions/authorize.ts';
import type { Permission } from '../permissions/permissions.ts';
import type { Permit } from '../permissions/permit.ts';
import { can } from '../permissions/scope.ts';
import { accountsById, NO_SUCH_ACCOUNT, type Account } from './account.ts';

export type Objection = (account: Account, actor: Actor) => Refusal | false;

/** Who may do one thing to an account, and when. The operation and its button both follow it. */
export interface AccountRule {
  permission: Permission;
  /** The first that objects refuses. A FORBIDDEN is audited as a denial. */
  objections?: Objection[];
  /** False where the operation is harmless but there is no point in offering it. */
  isUseful?(account: Account): boolean;
}

export function objectionTo(rule: AccountRule, account: Account, actor: Actor): Refusal | null {
  return rule.objections?.map((objection) => objection(account, actor)).find(Boolean) || null;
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
  for (const id of new Set(ids.map(asId))) {
    const account = found?.get(id);
    await authorize(context, rule.permission, account);
    if (!account) throw notFound(NO_SUCH_ACCOUNT);
    const objection = objectionTo(rule, account, context.actor);
    if (objection?.code === 'FORBIDDEN')
      await deny(context, rule.permission, account, objection.text);
    if (objection) throw objection;
    accounts.push(account);
  }
  return { permit: await authorize(context, rule.permission), accounts };
}

export async function authorizeAccount(
  context: Context,
  rule: AccountRule,
  id: string,
): Promise<{ permit: Permit; account: Account }> {
  const { permit, accounts } = await authorizeAccounts(context, rule, [id]);
  return { permit, account: accounts[0] as Account };
}

export const notSelf =
  (why: Text): Objection =>
  (account, actor) =>
    account.id === actor.person?.id && forbidden(why);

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
