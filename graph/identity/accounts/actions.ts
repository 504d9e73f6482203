import { isOffered, type AccountRule } from '../../../core/identity/accounts/rule.ts';
import type { AccountAction, Resolvers } from '../../resolvers.generated.ts';

/** What a feature's `account-rules.ts` exports: a rule for each value that it adds to the enum. */
export type AccountRules = Partial<Record<AccountAction, AccountRule>>;

/** Resolves `Account.actions`. It takes every feature's rules, so a missing one is a type error. */
export function resolveActions(rules: Required<AccountRules>): Resolvers {
  const all = Object.keys(rules) as AccountAction[];
  return {
    Account: {
      actions: (account, _, { actor }) =>
        all.filter((action) => isOffered(rules[action], account, actor)),
    },
  };
}
