import { toLdif, type LdifAttributes } from '../sandbox/ldif.ts';
import { GROUPS_DN } from '../sandbox/openldap.ts';
import type { Dice } from './dice.ts';
import { personDn, type Kind, type Person } from './people.ts';

interface Group {
  name: string;
  description: string;
  admits(person: Person, dice: Dice): boolean;
  /** The object class and members. */
  attributes(logins: string[]): LdifAttributes;
}

const groupDn = (name: string) => `cn=${name},${GROUPS_DN}`;

/** A group of names must have a member, and the empty DN stands for none. */
const orNobody = (dns: string[]) => (dns.length > 0 ? dns : ['']);

const groupOfNames = (logins: string[]) => ({
  objectClass: 'groupOfNames',
  member: orNobody(logins.map(personDn)),
});

const share = (kinds: Kind[], probability: number) => (person: Person, dice: Dice) =>
  kinds.includes(person.kind) && dice.chance(probability);

const STAFF: Kind[] = ['membro', 'servidor'];

/** Invented systems. Each has the groups `CODE-consulta`, `CODE-operacao` and `CODE-administracao`. */
export const DEMO_SYSTEMS: { code: string; name: string; users: Kind[]; reach: number }[] = [
  { code: 'processos', name: 'Processos', users: [...STAFF, 'estagiario'], reach: 0.5 },
  { code: 'protocolo', name: 'Protocolo', users: ['servidor', 'terceirizado'], reach: 0.2 },
  { code: 'pessoal', name: 'Gestão de Pessoal', users: ['servidor'], reach: 0.08 },
  { code: 'contratos', name: 'Contratos', users: ['servidor', 'fornecedor'], reach: 0.1 },
  { code: 'patrimonio', name: 'Patrimônio', users: ['servidor', 'terceirizado'], reach: 0.07 },
  { code: 'pericias', name: 'Perícias', users: STAFF, reach: 0.06 },
];

const SYSTEM_GROUPS = DEMO_SYSTEMS.flatMap(({ code, name, users, reach }) =>
  [
    { level: 'consulta', label: 'Consulta', admits: share(users, reach) },
    { level: 'operacao', label: 'Operação', admits: share(users, reach / 2) },
    { level: 'administracao', label: 'Administração', admits: share(['servidor'], 0.004) },
  ].map(({ level, label, admits }) => ({
    name: `${code}-${level}`,
    description: `${label} do sistema ${name}`,
    admits,
    attributes: groupOfNames,
  })),
);

const SHARED_GROUPS: Group[] = [
  {
    name: 'vpn',
    description: 'Acesso remoto',
    admits: share([...STAFF, 'fornecedor'], 0.3),
    attributes: groupOfNames,
  },
  {
    name: 'rede-sem-fio',
    description: 'Rede sem fio para colaboradores',
    admits: share(['estagiario', 'terceirizado', 'sem-vinculo'], 0.6),
    attributes: (logins) => ({
      objectClass: 'groupOfUniqueNames',
      uniqueMember: orNobody(logins.map(personDn)),
    }),
  },
  {
    name: 'servidores-linux',
    description: 'Acesso por SSH aos servidores',
    admits: share(['servidor', 'terceirizado'], 0.03),
    attributes: (logins) => ({ objectClass: 'posixGroup', gidNumber: '5000', memberUid: logins }),
  },
  {
    name: 'administradores-de-sistemas',
    description: 'Reúne os grupos de administração dos sistemas',
    admits: () => false,
    attributes: () => ({
      objectClass: 'groupOfNames',
      member: DEMO_SYSTEMS.map(({ code }) => groupDn(`${code}-administracao`)),
    }),
  },
];

function unitGroup(unit: string): Group {
  return {
    name: `lotacao-${unit.toLowerCase()}`,
    description: `Pastas e impressoras da unidade ${unit}`,
    admits: (person) => person.unit === unit,
    attributes: groupOfNames,
  };
}

export interface GroupRoll {
  enrol(person: Person): void;
  records(): Iterable<string>;
}

/** Sorts people into groups as they pass, keeping only their logins. */
export function groupRoll(units: string[], dice: Dice): GroupRoll {
  const groups = [...SYSTEM_GROUPS, ...SHARED_GROUPS, ...units.map(unitGroup)];
  const rolls = groups.map((group) => ({ group, logins: [] as string[] }));
  return {
    enrol(person) {
      for (const { group, logins } of rolls) {
        if (group.admits(person, dice)) logins.push(person.login);
      }
    },
    *records() {
      for (const { group, logins } of rolls) {
        yield toLdif(groupDn(group.name), {
          ...group.attributes(logins),
          cn: group.name,
          description: `${group.description} (grupo fictício)`,
        });
      }
    },
  };
}
