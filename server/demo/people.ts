import { randomUUID } from 'node:crypto';
import { generalizedTime, hashPassword, toLdif, type LdifAttributes } from '../sandbox/ldif.ts';
import { PEOPLE_DN } from '../sandbox/openldap.ts';
import { weighted, type Dice } from './dice.ts';
import { inventName, type Name } from './names.ts';
import { WORKPLACES } from './workplaces.ts';

const KINDS = weighted({
  membro: 7,
  servidor: 52,
  estagiario: 17,
  terceirizado: 20,
  fornecedor: 2,
  'sem-vinculo': 2,
});
export type Kind = (typeof KINDS)[number];

const WITH_MATRICULA: Kind[] = ['membro', 'servidor', 'estagiario'];
const MINUTE_MS = 60_000;
const DAY_MINUTES = 24 * 60;

export interface Person {
  name: Name;
  login: string;
  kind: Kind;
  unit: string;
  hasMailbox: boolean;
  /** Only a persona has a password that someone knows. */
  password?: string;
}

/** The entry at this position is a second account of the person before it. */
export const SECOND_ACCOUNT = 25;

export function personDn(login: string): string {
  return `uid=${login},${PEOPLE_DN}`;
}

export function inventPerson(dice: Dice, loginFor: (name: Name) => string): Person {
  const name = inventName(dice);
  const kind = dice.pick(KINDS);
  const hasMailbox = WITH_MATRICULA.includes(kind) || dice.chance(0.2);
  return { name, login: loginFor(name), kind, unit: dice.pick(WORKPLACES), hasMailbox };
}

/** The directory entry of the person at `position` in the population. */
export function personRecord(person: Person, position: number, dice: Dice, now: Date): string {
  const { name, login, kind } = person;
  const ago = (minutes: number) => generalizedTime(new Date(now.getTime() - minutes * MINUTE_MS));
  // A few passwords are past the 180 days of Art. 8, but never a persona's.
  const maxAgeDays = person.password ? 30 : dice.chance(0.05) ? 400 : 178;
  const passwordChangedAt = ago(DAY_MINUTES + dice.below(maxAgeDays * DAY_MINUTES));
  return toLdif(personDn(login), {
    objectClass: ['inetOrgPerson', 'brPerson'],
    uid: login,
    cn: [name.given, ...name.surnames].join(' '),
    givenName: name.given,
    sn: name.surnames.join(' '),
    mail: person.hasMailbox ? `${login}@guarita.example` : null,
    ou: person.unit,
    employeeType: kind,
    employeeNumber: WITH_MATRICULA.includes(kind) ? String(10_000 + position * 3) : null,
    brPersonCPF: cpfAt(position === SECOND_ACCOUNT ? position - 1 : position),
    description: 'Pessoa fictícia, criada para demonstração',
    userPassword: hashPassword(person.password ?? randomUUID()),
    pwdChangedTime: passwordChangedAt,
    modifyTimestamp: passwordChangedAt,
    ...(!person.password && mishapAt(position, ago)),
  });
}

/** What happened to a few accounts before Guarita came. */
function mishapAt(position: number, ago: (minutes: number) => string): LdifAttributes {
  switch (position % 250) {
    case 20:
    case 140:
      return { pwdAccountLockedTime: ago(1), pwdFailureTime: [5, 4, 3, 2, 1].map(ago) };
    case 30:
      return { pwdAccountLockedTime: '000001010000Z' };
    case 40:
      return { pwdEndTime: ago(45 * DAY_MINUTES) };
    default:
      return {};
  }
}

/** A valid CPF. The step shares no factor with 10⁹, so no two positions get the same one. */
function cpfAt(position: number): string {
  const base = String((123_456_789 + position * 387_420_489) % 1e9).padStart(9, '0');
  return withCheckDigit(withCheckDigit(base));
}

function withCheckDigit(digits: string): string {
  const sum = [...digits].reduce(
    (total, digit, index) => total + Number(digit) * (digits.length + 1 - index),
    0,
  );
  return `${digits}${((sum * 10) % 11) % 10}`;
}
