import type { Text } from '../../../platform/common/text.ts';
import type { Figures } from '../figures.ts';
import { acronym } from './acronym.ts';
import { COMPOSITION } from './composition.ts';
import { date } from './date.ts';
import { dictionary } from './dictionary.ts';
import { identifier } from './identifier.ts';
import { keyboard } from './keyboard.ts';
import { login } from './login.ts';
import { notMerely } from './merely.ts';
import { name } from './name.ts';
import { phone } from './phone.ts';
import { read } from './reading.ts';
import { repeat } from './repeat.ts';
import { MAX_LENGTH, type Owner, type Rule } from './rule.ts';
import { sequence } from './sequence.ts';

export interface RuleResult {
  id: string;
  demand: Text;
  met: boolean;
}

const RULES: Rule[] = [
  ...COMPOSITION,
  ...notMerely([
    login,
    sequence,
    repeat,
    keyboard,
    dictionary,
    acronym,
    date,
    phone,
    name,
    identifier,
  ]),
];

/** Each rule that applies, and whether the password meets it. It keeps nothing. */
export async function assess(typed: string, figures: Figures, whose: Owner): Promise<RuleResult[]> {
  const password = typed.slice(0, MAX_LENGTH).normalize('NFC');
  const owner = { ...whose, login: whose.login.slice(0, MAX_LENGTH) };
  const candidate = { password, reading: read(password), figures, owner };
  const results: RuleResult[] = [];
  for (const rule of RULES) {
    const demand = rule.demand(figures);
    if (demand) results.push({ id: rule.id, demand, met: await rule.isMet(candidate) });
  }
  return results;
}
