import { seededDice } from './dice.ts';
import { groupRoll } from './groups.ts';
import { loginRegister, type Name } from './names.ts';
import { inventPerson, personRecord, SECOND_ACCOUNT, type Person } from './people.ts';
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

/** Someone with no role. The demo shows her first password, since "Minha conta" asks for it. */
export const PORTAL_PERSONA = {
  name: { given: 'Iracema', surnames: ['Bittencourt', 'Quintela'] },
  login: 'iracema.quintela',
  password: 'Rede verde balança 58 cajus',
  unit: 'PR-MG',
  kind: 'servidor',
  hasMailbox: true,
} satisfies Person;

export type PersonaRole = keyof typeof PERSONAS;

export const PERSONA_ROLES = Object.keys(PERSONAS) as PersonaRole[];

export interface Population {
  /** People, then groups. Made as they are read, and readable once. */
  ldif: Iterable<string>;
  prms: Prm[];
  logins: Record<PersonaRole, string>;
}

const MIN_ACCOUNTS = PERSONA_ROLES.length;
const SEED = 112_014;

/** `accounts` fictitious people, personas included: the same on every call. */
export function populate(accounts: number, passwordOf: (role: PersonaRole) => string): Population {
  if (!Number.isInteger(accounts) || accounts < MIN_ACCOUNTS) {
    throw new RangeError(`The demo needs at least ${MIN_ACCOUNTS} accounts, one for each role.`);
  }
  const loginFor = loginRegister();
  const personas = PERSONA_ROLES.map((role) => {
    const { unit, ...name } = PERSONAS[role];
    const password = passwordOf(role);
    const login = loginFor(name);
    return { role, name, unit, login, password, kind: 'servidor' as const, hasMailbox: true };
  });
  const portalPersona = { ...PORTAL_PERSONA, login: loginFor(PORTAL_PERSONA.name) };
  const logins = Object.fromEntries(personas.map(({ role, login }) => [role, login]));
  const ldif = records(accounts, [...personas, portalPersona], loginFor);
  return { ldif, prms: PRMS, logins: logins as Population['logins'] };
}

function* records(
  accounts: number,
  personas: Person[],
  loginFor: (name: Name) => string,
): Iterable<string> {
  const dice = seededDice(SEED);
  const groups = groupRoll([...new Set(WORKPLACES)], dice);
  const now = new Date();
  let previous: Person | undefined;
  for (let position = 0; position < accounts; position++) {
    const person = personas[position] ?? inventPerson(dice, loginFor);
    if (previous && position === SECOND_ACCOUNT)
      Object.assign(person, { name: previous.name, login: loginFor(previous.name) });
    previous = person;
    groups.enrol(person);
    yield personRecord(person, position, dice, now);
  }
  yield* groups.records();
}
