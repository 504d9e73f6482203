import { randomBytes } from 'node:crypto';
import { seededDice } from './dice.ts';
import { groupRoll } from './groups.ts';
import { loginRegister, type Name } from './names.ts';
import { inventPerson, personRecord, type Person } from './people.ts';
import { PRMS, WORKPLACES, type Prm } from './workplaces.ts';

/** One fictitious operator for each role. */
const PERSONAS = {
  helpdesk: { unit: 'PGR', given: 'Helena', surnames: ['Araújo', 'Brandão'] },
  registrar: { unit: 'PR-SP', given: 'Rogério', surnames: ['Tanaka', 'de Assis'] },
  administration: { unit: 'PGR', given: 'Sônia', surnames: ['Peçanha', 'Valadão'] },
  owner: { unit: 'PGR', given: 'Otávio', surnames: ['Lacerda', 'Gusmão'] },
  security: { unit: 'PGR', given: 'Cecília', surnames: ['Nóbrega', 'Falcão'] },
  auditor: { unit: 'PGR', given: 'Álvaro', surnames: ['Rebouças', 'de Sá'] },
  admin: { unit: 'PGR', given: 'Marília', surnames: ['Góes', 'Damasceno'] },
};

export type PersonaRole = keyof typeof PERSONAS;

export interface Population {
  /** People, then groups. Made as they are read, and readable once. */
  ldif: Iterable<string>;
  prms: Prm[];
  operators: Record<PersonaRole, { login: string; password: string }>;
}

export const MIN_ACCOUNTS = Object.keys(PERSONAS).length;
const SEED = 112_014;

/** `accounts` fictitious people, personas included: the same on every call, but for passwords. */
export function populate({ accounts }: { accounts: number }): Population {
  if (!Number.isInteger(accounts) || accounts < MIN_ACCOUNTS) {
    throw new RangeError(`The demo needs at least ${MIN_ACCOUNTS} accounts, one for each role.`);
  }
  const loginFor = loginRegister();
  const personas = Object.entries(PERSONAS).map(([role, { unit, ...name }]) => {
    const password = `Demo-7-${randomBytes(12).toString('base64url')}`;
    const login = loginFor(name);
    return { role, name, unit, login, password, kind: 'servidor' as const, hasMailbox: true };
  });
  const operators = Object.fromEntries(
    personas.map(({ role, login, password }) => [role, { login, password }]),
  ) as Population['operators'];
  return { ldif: records(accounts, personas, loginFor), prms: PRMS, operators };
}

function* records(
  accounts: number,
  personas: Person[],
  loginFor: (name: Name) => string,
): Iterable<string> {
  const dice = seededDice(SEED);
  const groups = groupRoll([...new Set(WORKPLACES)], dice);
  const now = new Date();
  for (let position = 0; position < accounts; position++) {
    const person = personas[position] ?? inventPerson(dice, loginFor);
    groups.enrol(person);
    yield personRecord(person, position, dice, now);
  }
  yield* groups.records();
}
