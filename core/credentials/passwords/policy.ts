import pLimit from 'p-limit';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { sentences } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { REGULATION } from './figures.ts';
import { figuresFor } from './policies.ts';
import { assess, type RuleResult } from './rules/assess.ts';
import { MAX_LENGTH } from './rules/rule.ts';

/**
 * The account, if its owner has proven who they are. Otherwise only the login that an anonymous
 * caller typed.
 */
export type Whose = Account | { login: string; id?: never };

const STORABLE = {
  pt: `A senha pode ter até ${MAX_LENGTH} caracteres, e nenhum de controle.`,
  en: `The password may have up to ${MAX_LENGTH} characters, and no control character.`,
};

/** Half a surrogate pair has no UTF-8 form, so the directory would store something else. */
function isStorable(password: string): boolean {
  return password.length <= MAX_LENGTH && !/[\p{Cc}\p{Cs}]/u.test(password);
}

export async function assessFor(
  services: Services,
  whose: Whose,
  password: string,
): Promise<RuleResult[]> {
  return assess(
    password,
    whose.id === undefined ? REGULATION : await figuresFor(services, whose),
    whose,
  );
}

/**
 * Anonymous callers can request these checks, so they run one at a time. A flood of them then
 * delays no sign-in or password change.
 */
const inTurn = pLimit(1);

/** Live feedback for a form, while the person types. */
export async function checkPassword(
  context: Context,
  password: string,
  login: Maybe<string>,
): Promise<RuleResult[]> {
  const { person } = context.actor;
  const isOwn = person && login == null;
  const whose = isOwn ? await requireAccount(context, person.id) : { login: login ?? '' };
  const results = await inTurn(() => assessFor(context, whose, password));
  return isStorable(password)
    ? results
    : [...results, { id: 'storable', demand: STORABLE, met: false }];
}

/** Refuses a new password, naming each rule that it fails. */
export async function checkNewPassword(
  services: Services,
  whose: Whose,
  password: string,
): Promise<void> {
  if (!isStorable(password)) throw badInput('newPassword', STORABLE);
  const unmet = (await assessFor(services, whose, password)).filter(({ met }) => !met);
  if (unmet.length === 0) return;
  const lead = {
    pt: 'A senha não cumpre estas regras:',
    en: 'The password does not meet these rules:',
  };
  throw badInput('newPassword', sentences(lead, ...unmet.map(({ demand }) => demand)));
}
