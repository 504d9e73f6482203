import { sql } from 'kysely';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { objectionTo } from '../../identity/accounts/rule.ts';
import { requireUnit } from '../../identity/units/units.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import { dayAt, type Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import { selfIds } from '../../platform/permissions/actor.ts';
import { engagementsOf } from '../contracts/engagements.ts';
import { accountsByCpf, hasLeft } from '../contracts/register.ts';
import { barToReturn } from '../contracts/returns.ts';
import type { Contract, Engagement } from '../contracts/tables.ts';
import { correctionRule, cpfOf } from '../corrections/correct.ts';
import { accountsWithoutCpf, handlesOf } from '../corrections/lookalikes.ts';
import { currentDepartures } from '../departures/departure.ts';
import type { Departure } from '../departures/tables.ts';
import type { Finding } from './tables.ts';

/** An account, as far as a comparison cares. */
export interface Known extends Pick<Account, 'id' | 'name' | 'cpf'> {
  /** An outsider in a unit that the contract covers. No other account is shown or touched. */
  inReach: boolean;
  hasLeft: boolean;
  /** For an account with no CPF in the directory. `cpf` is then that of the line it was matched to, if any. */
  unrecorded?: { handles: string[]; mayBeMatched: boolean };
  /** Why a registrar may not bring back this person, who has left. */
  barToReturn?: Text | null;
  engagement: Pick<Engagement, 'contractId' | 'lastDay'> | null;
  notice: Pick<Departure, 'state' | 'lastDay'> | null;
}

/** All that a comparison reads, so that it can be a pure function. */
export interface Situation {
  contract: Contract;
  now: Date;
  timeZone: string;
  today: Day;
  /** Whom this roster must not change: whoever runs it, and whoever they stand in for. */
  selfIds: string[];
  /** Of one CPF's accounts, those in use come first. */
  people: Known[];
  /** The registrar's answers, by the line's CPF. */
  matches?: Map<string | null, string | null>;
}

export function isOn({ contract }: Situation, person: Known): boolean {
  return person.engagement?.contractId === contract.id;
}

/** The present state of whoever has one of `cpfs` or `accountIds`, or has no CPF. */
export async function situationOf(
  change: Change,
  contract: Contract,
  cpfs: string[],
  accountIds: string[],
  answers: Pick<Finding, 'cpf' | 'accountId'>[],
): Promise<Situation> {
  const { db, now, actor } = change;
  const { timeZone } = await requireUnit(change, 'contractId', contract.unitCode);
  const covered = await sql<{ code: string | null }>`
    select unnest(units_under(${contract.unitCode})) code`.execute(db);
  const units = new Set(covered.rows.map(({ code }) => code));
  const byCpf = await accountsByCpf(change, cpfs);
  const withoutCpf = cpfs.every((cpf) => byCpf.has(cpf))
    ? []
    : await accountsWithoutCpf(change, contract);
  const unrecorded = new Map(
    withoutCpf.map((account) => [
      account.id,
      { handles: handlesOf(account), mayBeMatched: !objectionTo(correctionRule, account, actor) },
    ]),
  );
  const given = new Map(
    answers
      .filter(
        ({ cpf, accountId }) =>
          !byCpf.has(cpf ?? '') && unrecorded.get(accountId ?? '')?.mayBeMatched,
      )
      .map(({ cpf, accountId }) => [accountId, cpf]),
  );
  const found = [
    ...[...byCpf.values()].flat(),
    ...withoutCpf,
    ...(await accountsById(change, accountIds)).values(),
  ];
  const accounts = [...indexBy(found, ({ id }) => id).values()];
  const engagements = await engagementsOf(change, idsOf(accounts));
  const notices = await currentDepartures(change, idsOf(accounts));
  const people = accounts.map((account) => ({
    id: account.id,
    name: account.name,
    cpf: cpfOf(account) ?? given.get(account.id) ?? null,
    unrecorded: unrecorded.get(account.id),
    inReach: isOutsider(account) && !account.isProtected && units.has(account.unitCode),
    hasLeft: hasLeft(account),
    barToReturn: hasLeft(account) ? barToReturn(account, notices.get(account.id)) : null,
    engagement: engagements.get(account.id) ?? null,
    notice: notices.get(account.id) ?? null,
  }));
  return {
    contract,
    now,
    timeZone,
    today: dayAt(now, timeZone),
    selfIds: selfIds(actor),
    people,
    matches: new Map(answers.map(({ cpf, accountId }) => [cpf, accountId])),
  };
}
