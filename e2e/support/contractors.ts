import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { BRASILIA } from '../../core/platform/common/clock.ts';
import { addDays, dayAt } from '../../core/platform/common/days.ts';
import type { NewPerson } from './directory-admin.ts';
import type { Testbed, TestPerson } from './testbed.ts';

export const PROCESS = '1.00.000.007128/2014-52';

const CONTRACT = 'id cnpj processNumber supplier endsOn inForce headcount';
const ITEM = '{ kind name detail }';
const NOTICE = `id protocol state origin unitCode lastDay effectiveAt daysLate processNumber holdState
  enforcedAt actions settledBy { login } removed ${ITEM} remaining ${ITEM}`;
const END = '{ lastDay at reason }';
const MOVE = `{ person { id } from ${END} to ${END} wait { opensAt } }`;
const ACCOUNT = `id login dn kind status awaitsActivation groups { name } pendingTransfer { id }
  engagement { lastDay endsAt contract { id } } departure { ${NOTICE} }`;

/** Each operation's arguments, and what is read of its answer. */
const OPERATIONS = {
  account: ['query', 'id: ID!', ACCOUNT],
  accounts: ['query', 'filter: AccountFilter', 'items { id }'],
  contracts: ['query', 'filter: ContractFilter', 'items { id }'],
  engagements: ['query', 'filter: EngagementFilter', 'items { account { id } }'],
  departure: ['query', 'id: ID!', NOTICE],
  departures: ['query', 'filter: DepartureFilter', 'items { id }'],
  departurePreview: [
    'query',
    'accountId: ID!, lastDay: Date',
    `effectiveAt immediate removes ${ITEM}`,
  ],
  departureTimes: [
    'query',
    'days: Int',
    'unitCode departures late meanDaysToNotice maxDaysToNotice maxMsToEnforce',
  ],
  endMoves: ['query', 'of: EndOperation!', `version moved ${MOVE} kept ${MOVE}`],
  transfers: ['query', 'filter: TransferFilter', 'items { id state }'],
  createContract: ['mutation', 'input: ContractInput!', CONTRACT],
  updateContract: ['mutation', 'id: ID!, input: ContractDetailsInput!', CONTRACT],
  amendContract: ['mutation', 'id: ID!, endsOn: Date!, moves: String', CONTRACT],
  endContract: ['mutation', 'id: ID!, lastDay: Date, moves: String', CONTRACT],
  changeSupplier: [
    'mutation',
    'id: ID!, input: ContractInput!, carryOver: [ID!]!, moves: String',
    CONTRACT,
  ],
  registerPerson: [
    'mutation',
    'contractId: ID!, input: PersonInput!',
    `code returning account { ${ACCOUNT} }`,
  ],
  readmitPerson: ['mutation', 'accountId: ID!, contractId: ID!, identityCheck: String!', ACCOUNT],
  issueActivationCode: ['mutation', 'accountId: ID!', 'code'],
  issueActivationCodes: ['mutation', 'contractId: ID!', 'code account { id }'],
  attachToContract: [
    'mutation',
    'accountId: ID!, contractId: ID!, lastDay: Date, moves: String',
    'lastDay',
  ],
  notifyDeparture: [
    'mutation',
    'accountId: ID!, lastDay: Date, note: String, processNumber: String, moves: String',
    NOTICE,
  ],
  changeDeparture: ['mutation', 'id: ID!, lastDay: Date', NOTICE],
  withdrawDeparture: ['mutation', 'id: ID!, moves: String', NOTICE],
  confirmDepartures: ['mutation', 'ids: [ID!]!', NOTICE],
  reverseDeparture: ['mutation', 'id: ID!, note: String!, lastDay: Date, moves: String', NOTICE],
  requestTransfer: ['mutation', 'accountId: ID!, toUnitCode: String!', 'id state'],
  acceptTransfer: ['mutation', 'id: ID!, contractId: ID, lastDay: Date, moves: String', 'state'],
  declineTransfer: ['mutation', 'id: ID!, note: String!', 'state'],
} as const;

/** An operation's text, for its arguments as variables. */
export function documentOf(name: keyof typeof OPERATIONS): string {
  const [type, list, answer] = OPERATIONS[name];
  const variables = list.replace(/\w+:/g, '$$$&');
  const passed = list.replace(/(\w+): [^,]+/g, '$1: $$$1');
  return `${type} (${variables}) { ${name}(${passed}) { ${answer} } }`;
}

/** Calls operations as `who`, with a new login each time, so the clock may move in between. */
export function clerkOf(testbed: Testbed, who: TestPerson) {
  return async (name: keyof typeof OPERATIONS, variables = {}) =>
    (await (await testbed.signedIn(who)).send(documentOf(name), variables))[name];
}

/** A registrar of PR-SP, the national helpdesk, and what their tests keep needing. */
export async function contractorScene(testbed: Testbed) {
  const people = {
    registrar: await testbed.operator('REGISTRAR', 'PR-SP'),
    helpdesk: await testbed.operator('HELPDESK'),
    responsible: await testbed.person(),
  };
  const registrar = clerkOf(testbed, people.registrar);
  const helpdesk = clerkOf(testbed, people.helpdesk);
  const day = (fromToday: number) => addDays(dayAt(testbed.clock.now(), BRASILIA), fromToday);
  let contracts = 0;
  const terms = (given = {}) => ({
    supplier: 'Limpeza Fictícia Ltda.',
    cnpj: '12ABC34501DE35',
    number: `${++contracts}/2030`,
    processNumber: PROCESS,
    responsibleId: people.responsible.id,
    unitCode: 'PR-SP',
    startsOn: day(-10),
    endsOn: day(100),
    ...given,
  });
  const contractor = (given?: NewPerson) =>
    testbed.person({ kind: 'terceirizado', cpf: generateCpf(), ...given });

  return {
    people,
    registrar,
    helpdesk,
    day,
    terms,
    contractor,
    contract: (given = {}) => registrar('createContract', { input: terms(given) }),
    account: ({ id }: { id: string }) => helpdesk('account', { id }),
    binds: ({ dn, password }: TestPerson) => testbed.admin.binds(dn, password),
    /** A contractor whom the directory already had, put on a contract. */
    async engaged({ id: contractId }: { id: string }, lastDay?: string) {
      const person = await contractor();
      await registrar('attachToContract', { accountId: person.id, contractId, lastDay });
      return person;
    },
    /** Gives notice, and returns it once the workers have done what is due. */
    async notice({ id: accountId }: { id: string }, lastDay?: string) {
      const { id } = await registrar('notifyDeparture', { accountId, lastDay });
      await testbed.settled();
      return helpdesk('departure', { id });
    },
    /** The directory's own expiry, as an ISO instant. */
    async expiry({ dn }: { dn: string }) {
      await testbed.settled();
      const [time] = await testbed.admin.read(dn, 'pwdEndTime');
      return time?.replace(/(....)(..)(..)(..)(..)(..)Z/, '$1-$2-$3T$4:$5:$6.000Z') ?? null;
    },
  };
}
