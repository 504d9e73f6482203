import { seededDice } from '../server/demo/dice.ts';
import { loginRegister } from '../server/demo/names.ts';
import { inventPerson, personDn, personRecord, type Person } from '../server/demo/people.ts';
import { toLdif } from '../server/sandbox/ldif.ts';
import { GROUPS_DN } from '../server/sandbox/openldap.ts';

export const PASSWORD = 'Rede verde balança 58 cajus';
export const CONTRACT_UNIT = 'PR-SP';

/** What each 25 accounts are for. Those who leave are contractors. */
const SHARES = { operators: 1, blocked: 3, granted: 1, byHand: 5, leaving: 5, backlog: 10 };
const ACCOUNTS_PER_GROUP = 12.5;
const SEED = 112_014;

export interface Member extends Person {
  dn: string;
  groupDns: string[];
}

export type Use = keyof typeof SHARES;

export interface Population {
  size: number;
  groups: number;
  of: Record<Use, Member[]>;
  ldif(): Iterable<string>;
}

/** Fictitious people in five groups each: one of about 1,250 members, and four of about 50. */
export function populate(size: number): Population {
  const dice = seededDice(SEED);
  const loginFor = loginRegister();
  const groups = Math.round(size / ACCOUNTS_PER_GROUP);
  const large = Math.ceil(groups / 100);
  const groupDn = (index: number): string => `cn=grupo-${index},${GROUPS_DN}`;
  const uses = Object.entries(SHARES).flatMap(([use, share]) => Array<Use>(share).fill(use as Use));
  const of = Object.fromEntries(uses.map((use) => [use, [] as Member[]])) as Population['of'];
  const members = Array.from({ length: groups }, (): string[] => []);

  const people = Array.from({ length: size }, (_, position): Member => {
    const use = uses[position % uses.length] as Use;
    const indexes = new Set([dice.below(large)]);
    while (indexes.size < 5) indexes.add(large + dice.below(groups - large));
    const person = inventPerson(dice, loginFor);
    const member: Member = {
      ...person,
      ...(use === 'operators' && { kind: 'servidor' }),
      ...((use === 'leaving' || use === 'backlog') && {
        kind: 'terceirizado',
        unit: CONTRACT_UNIT,
      }),
      // Without a password of their own, the demo locks a few people out.
      ...(position % 250 !== 20 && { password: PASSWORD }),
      dn: personDn(person.login),
      groupDns: [...indexes].map(groupDn),
    };
    for (const index of indexes) members[index]?.push(member.dn);
    of[use].push(member);
    return member;
  });

  function* ldif(): Iterable<string> {
    const now = new Date();
    for (const [position, person] of people.entries())
      yield personRecord(person, position, dice, now);
    for (const [index, dns] of members.entries()) {
      // The empty DN lets the last member leave.
      yield toLdif(groupDn(index), {
        objectClass: 'groupOfNames',
        cn: `grupo-${index}`,
        member: ['', ...dns],
      });
    }
  }
  return { size, groups, of, ldif };
}
