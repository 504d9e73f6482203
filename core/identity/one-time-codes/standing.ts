import { sql } from 'kysely';
import { record } from '../../platform/commit.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { SYSTEM, type Actor } from '../../platform/permissions/actor.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can } from '../../platform/permissions/scope.ts';
import { requireAccount, type Account } from '../accounts/account.ts';
import { checkPrivilege } from '../accounts/privilege.ts';
import { objectionTo, type AccountRule } from '../accounts/rule.ts';
import { actorFor } from '../roles/actor-for.ts';
import { MAX_ATTEMPTS, type CodeKind, type OpenCode } from './codes.ts';
import { codeLapsed } from './events.ts';

declare module '../../platform/feature.ts' {
  interface Feature {
    /** Who may issue a kind of code. The rule is asked again when the code is redeemed. */
    codeRules?: Partial<Record<CodeKind, AccountRule>>;
  }
}

export function ruleOfCode({ features }: Services, kind: CodeKind): AccountRule {
  return (Object.assign({}, ...features.all('codeRules')) as Record<CodeKind, AccountRule>)[kind];
}

/** The issuer with the roles that they have now, or null if they cannot vouch for the code. */
async function issuerNow(
  services: Services,
  { issuerKind, issuerIds, issuedAt }: OpenCode,
  account: Account,
): Promise<Actor | null> {
  // An unknown issuer is trusted with ordinary accounts only.
  if (issuerKind === null) return account.privileged ? null : SYSTEM;
  if (issuerKind === 'COMMAND_LINE' || issuerKind === 'SYSTEM') return SYSTEM;
  const [personId] = issuerIds;
  if (!personId) return null;
  // A thief may have issued it, so it must not start working again when the issuer is recovered.
  const { rows } = await sql`
    select from holds
    where account_id = ${personId} and kind = 'COMPROMISE' and recorded_at >= ${issuedAt}`.execute(
    services.db,
  );
  return rows.length > 0 ? null : actorFor(services, personId, null);
}

/** Whether the code's issuer could issue it now. */
export async function codeStands(services: Services, code: OpenCode): Promise<boolean> {
  const account = await requireAccount(services, code.accountId);
  const issuer = await issuerNow(services, code, account);
  if (!issuer) return false;
  const mayIssue = (kind: CodeKind): boolean => {
    const rule = ruleOfCode(services, kind);
    return can(issuer, rule.permission, account) && !objectionTo(rule, account, issuer);
  };
  if (code.kind !== 'activation') return mayIssue(code.kind);
  // It ends no hold. Short of that, whoever may recover an account may also activate it.
  return account.holdKinds.length === 0 && (mayIssue('activation') || mayIssue('recovery'));
}

/** When each account's password code expires, if it has one that would work. */
export async function passwordCodeExpiries(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, Date>> {
  const codes = await services.db
    .selectFrom('oneTimeCodes')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds))
    .where('purpose', '=', 'password')
    .where('attempts', '<', MAX_ATTEMPTS)
    .where('expiresAt', '>', services.clock.now())
    .execute();
  const expiries = new Map<string, Date>();
  for (const code of codes)
    if (await codeStands(services, code)) expiries.set(code.accountId, code.expiresAt);
  return expiries;
}

/** Only someone who has the right code is told this. */
export const CODE_LAPSED: Text = {
  pt: 'Este código não vale mais: a conta mudou, ou quem o emitiu já não poderia emiti-lo. Peça outro.',
  en: 'This code no longer counts: the account has changed, or its issuer could not issue it now. Ask for another.',
};

/** Refuses, on record, a right code that no longer stands. Call it outside `commit`. */
export async function refuseLapsed(permit: Permit, code: OpenCode, field: string): Promise<void> {
  const account = await checkPrivilege(permit, await requireAccount(permit, code.accountId));
  if (await codeStands(permit, code)) return;
  await record(permit, codeLapsed, account, { kind: code.kind });
  throw badInput(field, CODE_LAPSED);
}
