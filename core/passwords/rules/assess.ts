import type { Text } from '../../common/text.ts';
import type { Figures } from '../figures.ts';
import { COMPOSITION } from './composition.ts';
import { MAX_LENGTH, type Owner, type Rule } from './rule.ts';

export interface RuleResult {
  id: string;
  demand: Text;
  met: boolean;
}

const RULES: Rule[] = [...COMPOSITION];

/** Each rule that applies, and whether the password meets it. It keeps nothing. */
export async function assess(typed: string, figures: Figures, owner: Owner): Promise<RuleResult[]> {
  const password = typed.normalize('NFC').slice(0, MAX_LENGTH);
  const results: RuleResult[] = [];
  for (const rule of RULES) {
    const demand = rule.demand(figures);
    if (demand)
      results.push({ id: rule.id, demand, met: await rule.isMet({ password, figures, owner }) });
  }
  return results;
}
