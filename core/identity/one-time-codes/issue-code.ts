import { sql } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { forbidden } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { holderBehind, selfIds, type Actor } from '../../platform/permissions/actor.ts';
import { deny } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import type { Account } from '../accounts/account.ts';
import { lockAccount } from '../accounts/lock.ts';
import { authorizeAccount } from '../accounts/rule.ts';
import {
  digestOf,
  PURPOSES,
  randomCode,
  type CodeKind,
  type IssuedCode,
  type Purpose,
} from './codes.ts';
import { ruleOfCode } from './standing.ts';

const TAKES_TWO: Record<Purpose, Text> = {
  password: {
    pt: 'O código do segundo fator desta conta veio de você, de quem você substitui ou de quem substituiu você. O código da senha precisa vir de outra pessoa.',
    en: 'The code for this account’s second factor came from you, from whom you stand in for, or from your substitute. The code for its password has to come from someone else.',
  },
  'second-factor': {
    pt: 'O código da senha desta conta veio de você, de quem você substitui ou de quem substituiu você. O código de cadastro precisa vir de outra pessoa.',
    en: 'The code for this account’s password came from you, from whom you stand in for, or from your substitute. The enrolment code has to come from someone else.',
  },
};

function issuerIdsOf(actor: Actor, accountId: string): string[] {
  return selfIds({ ...actor, onBehalfOf: holderBehind(actor, accountId) });
}

/**
 * Whether a code for `purpose` would put both of the account's credentials in the actor's hands.
 * Whoever issues a code may have redeemed it themselves, so a spent one counts as much as an open
 * one. A change of password does not clear it: they could have made that too.
 */
export async function wouldHoldBoth(
  { db, clock, actor }: Context,
  accountId: string,
  purpose: Purpose,
): Promise<boolean> {
  const other = sql`account_id = ${accountId} and purpose <> ${purpose}
    and issuer_ids && ${issuerIdsOf(actor, accountId)}::uuid[]`;
  const { rows } = await sql`
    select from one_time_codes where ${other} and expires_at > ${clock.now()}
    union all
    select from credential_issuers where ${other} and (purpose = 'password'
      or exists (select from second_factors where account_id = ${accountId} and endorsed))`.execute(
    db,
  );
  return rows.length > 0;
}

/** `authorizeAccount` for issuing a code. Taking over an operator must take two people. */
export async function authorizeCode(
  context: Context,
  kind: CodeKind,
  accountId: string,
): Promise<{ permit: Permit; account: Account }> {
  const rule = ruleOfCode(context, kind);
  const { permit, account } = await authorizeAccount(context, rule, accountId);
  if (await wouldHoldBoth(permit, account.id, PURPOSES[kind]))
    await deny(permit, rule.permission, account, TAKES_TWO[PURPOSES[kind]]);
  return { permit, account };
}

/** Voids the account's earlier code for the same purpose. Only a digest is stored. */
export async function issueCode(
  change: Change,
  accountId: string,
  kind: CodeKind,
  minutes: number,
): Promise<IssuedCode> {
  const { actor, now } = change;
  const purpose = PURPOSES[kind];
  // Asked under the lock, so that two requests at once do not get one code each.
  await lockAccount(change, accountId);
  if (await wouldHoldBoth(change, accountId, purpose)) throw forbidden(TAKES_TWO[purpose]);
  const code = randomCode();
  const expiresAt = after(now, { minutes });
  const fresh = {
    kind,
    digest: digestOf(change, accountId, code),
    attempts: 0,
    expiresAt,
    issuedAt: now,
    issuerKind: actor.kind,
    issuerIds: issuerIdsOf(actor, accountId),
  };
  await change.db
    .insertInto('oneTimeCodes')
    .values({ accountId, purpose, ...fresh })
    .onConflict((conflict) => conflict.columns(['accountId', 'purpose']).doUpdateSet(fresh))
    .execute();
  return { code, expiresAt };
}
