import type { Account } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import {
  addDays,
  dayAt,
  endOfDay,
  formatDay,
  requirePlausible,
  type Day,
} from '../../platform/common/days.ts';
import { asId, optionalText, type Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { endEngagements } from '../departures/last-day.ts';
import { movingEnds, type Reviewed } from '../departures/moves.ts';
import { authorizeContract, lockContract, lockContractInForce, titleOf } from './contracts.ts';
import { createContract, type ContractInput } from './create.ts';
import { engage, lastDayUnder, requireCoverage, type Placing } from './engage.ts';
import { engagementsOf, engagementsOn } from './engagements.ts';
import { contractAmended, contractEnded } from './events.ts';
import type { Contract, Engagement } from './tables.ts';

interface Member {
  account: Account;
  engagement: Engagement;
}

const accountsOf = (staff: Member[]): Account[] => staff.map(({ account }) => account);

/** Locks everyone on a locked contract. */
async function lockStaff(change: Change, contract: Contract): Promise<Member[]> {
  const ids = (await engagementsOn(change, contract.id)).map(({ accountId }) => accountId);
  const accounts = await lockAccounts(change, ids);
  // Read again: someone may have left while this waited for the locks.
  const engagements = await engagementsOf(change, ids);
  return accounts.flatMap((account) => {
    const engagement = engagements.get(account.id);
    return engagement?.contractId === contract.id ? { account, engagement } : [];
  });
}

function setTerm({ db }: Change, { id }: Contract, endsOn: Day, endsAt: Date): Promise<Contract> {
  const update = db.updateTable('contracts').set({ endsOn, endsAt }).where('id', '=', id);
  return update.returningAll().executeTakeFirstOrThrow();
}

/** Those whose last day on the contract is another under its new term. */
function movedBy(contract: Contract, staff: Member[]): Placing[] {
  return staff
    .filter(
      ({ engagement }) => engagement.lastDay !== lastDayUnder(contract, engagement.ownLastDay),
    )
    .map(({ account }) => ({ account }));
}

/** Extends everyone with the term, but nobody past their own last day or their notice. */
export async function amendContract(
  context: Context,
  { id, endsOn, ...input }: Reviewed & { id: string; endsOn: Day; note?: Maybe<string> },
): Promise<Contract> {
  const found = await authorizeContract(context, 'contract:manage', id);
  const note = optionalText('note', input.note);
  return commit(found.permit, async (change) => {
    const before = await lockContract(change, found.contract.id);
    const { timeZone } = await requireUnit(change, 'id', before.unitCode);
    requirePlausible('endsOn', endsOn, dayAt(change.now, timeZone));
    const endsAt = endOfDay(endsOn, timeZone);
    if (endsOn <= before.endsOn || endsAt <= change.now) {
      throw badInput('endsOn', {
        pt: `O novo fim deve ser posterior ao atual, ${formatDay(before.endsOn)}, e não ter passado.`,
        en: `The new end must be after the present one, ${formatDay(before.endsOn)}, and not in the past.`,
      });
    }
    const contract = await setTerm(change, before, endsOn, endsAt);
    const staff = await lockStaff(change, contract);
    const staying = movedBy(contract, staff);
    const term = { from: before.endsOn, to: endsOn, people: staying.length };
    change.audit(
      contractAmended,
      contract,
      { contract: titleOf(contract), ...term, note },
      contract.id,
    );
    await movingEnds(change, input, accountsOf(staff), (change) =>
      engage(change, contract, staying),
    );
    return contract;
  });
}

export async function endContract(
  context: Context,
  input: Reviewed & { id: string; lastDay?: Maybe<Day>; note?: Maybe<string> },
): Promise<Contract> {
  const { permit, contract } = await authorizeContract(context, 'contract:manage', input.id);
  const note = optionalText('note', input.note);
  return commit(permit, async (change) => {
    const before = await lockContractInForce(change, contract.id);
    const staff = await lockStaff(change, before);
    return movingEnds(change, input, accountsOf(staff), (change) =>
      shorten(change, before, input.lastDay ?? null, note),
    );
  });
}

/**
 * Ends a contract early: now if `lastDay` is null, or else at the end of that day. While that day
 * is still to come, an amendment can undo this.
 */
async function shorten(
  change: Change,
  before: Contract,
  lastDay: Day | null,
  note: string | null,
): Promise<Contract> {
  const { now } = change;
  const { timeZone } = await requireUnit(change, 'id', before.unitCode);
  if (lastDay && lastDay > before.endsOn) {
    throw badInput('lastDay', {
      pt: `O contrato já termina antes, em ${formatDay(before.endsOn)}.`,
      en: `The contract ends before that, on ${formatDay(before.endsOn)}.`,
    });
  }
  const today = dayAt(now, timeZone);
  const endsOn = lastDay ?? today;
  requirePlausible('lastDay', endsOn, today);
  const staff = await lockStaff(change, before);
  // A contract that has not started can be called off only while nobody is on it.
  if (endsOn < before.startsOn && (lastDay || staff.length > 0)) {
    throw badInput('lastDay', {
      pt: `O contrato só começa em ${formatDay(before.startsOn)}, e não pode terminar antes.`,
      en: `The contract starts on ${formatDay(before.startsOn)}, and cannot end before that.`,
    });
  }
  const contract = await setTerm(
    change,
    before,
    endsOn,
    lastDay ? endOfDay(lastDay, timeZone) : now,
  );
  const term = { from: before.endsOn, to: endsOn, people: staff.length };
  change.audit(
    contractEnded,
    contract,
    { contract: titleOf(contract), ...term, note },
    contract.id,
  );

  if (contract.endsAt <= now) {
    const leaving = staff.map(({ account }) => ({ account, lastDay }));
    await endEngagements(change, leaving, { origin: 'CONTRACT_END', note });
  } else {
    await engage(change, contract, movedBy(contract, staff));
  }
  return contract;
}

/** Returns the new contract. */
export async function changeSupplier(
  context: Context,
  {
    id,
    input,
    carryOver,
    ...reviewed
  }: Reviewed & { id: string; input: ContractInput; carryOver: string[] },
): Promise<Contract> {
  const { contract } = await authorizeContract(context, 'contract:manage', id);
  const permit = await authorize(context, 'contract:manage', { unitCode: input.unitCode });
  return commit(permit, async (change) => {
    const old = await lockContractInForce(change, contract.id);
    const next = await createContract(change, input);
    await requireCoverage(change, 'unitCode', next, old.unitCode);
    if (next.startsOn <= old.startsOn) {
      throw badInput('startsOn', {
        pt: `O novo contrato deve começar depois do início do atual, ${formatDay(old.startsOn)}.`,
        en: `The new contract must start after the present one’s start, ${formatDay(old.startsOn)}.`,
      });
    }
    const chosen = new Set(carryOver.map(asId));
    const staff = await lockStaff(change, old);
    const carried = staff.filter(({ account }) => chosen.has(account.id));
    if (carried.length < chosen.size) {
      throw badInput('carryOver', {
        pt: 'Alguém da lista não está mais neste contrato. Confira a lista de novo.',
        en: 'Someone on the list is no longer on this contract. Check the list again.',
      });
    }
    const eve = addDays(next.startsOn, -1);
    await movingEnds(change, reviewed, accountsOf(staff), async (change) => {
      await engage(change, next, carried);
      await shorten(change, old, eve < old.endsOn ? eve : old.endsOn, `→ ${titleOf(next)}`);
    });
    return next;
  });
}
