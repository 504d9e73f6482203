import { orderEntry } from '../../enforcement/reconcile/entry-orders.ts';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import {
  authorizeAccount,
  objectionTo,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { registrarsOf } from '../../identity/roles/holders.ts';
import { isWithin, requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import type { Day } from '../../platform/common/days.ts';
import { asId, optionalText, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { selfIds } from '../../platform/permissions/actor.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import { can } from '../../platform/permissions/scope.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { authorizeContract, contractsById, lockContractInForce } from '../contracts/contracts.ts';
import { engage, requireCoverage, validLastDay } from '../contracts/engage.ts';
import { engagementsOf } from '../contracts/engagements.ts';
import type { Contract } from '../contracts/tables.ts';
import { movingEnds, type Reviewed } from '../departures/moves.ts';
import { notDeparted, onlyOutsiders } from '../departures/objections.ts';
import { moveNotice } from '../departures/schedule.ts';
import { transferRequested } from './events.ts';
import { closeTransfer, type Transfer } from './transfers.ts';
import { fallenOfTransfers } from './waiting.ts';

export const transferRule: AccountRule = {
  permission: 'contract:manage',
  objections: [onlyOutsiders, notDeparted, stillInDirectory],
};

export async function requestTransfer(
  context: Context,
  input: { accountId: string; toUnitCode: string; note?: Maybe<string> },
): Promise<Transfer> {
  const { permit, account } = await authorizeAccount(context, transferRule, input.accountId);
  const note = optionalText('note', input.note);
  const from = account.unitCode ?? '';
  const { code: to } = await requireUnit(context, 'toUnitCode', input.toUnitCode);
  if (to === from) {
    throw badInput('toUnitCode', {
      pt: 'A pessoa já está nesta unidade.',
      en: 'The person is in this unit already.',
    });
  }
  const pending = conflict({
    pt: 'Esta pessoa já tem uma transferência à espera de resposta.',
    en: 'This person already has a transfer that awaits an answer.',
  });
  return commit(permit, async (change) => {
    // Check again under the lock. A departure closes pending transfers, so none may be created just
    // after one.
    const objection = objectionTo(
      transferRule,
      await lockAccount(change, account.id),
      change.actor,
    );
    if (objection) throw objection;
    const request = { requestedBy: change.actor.person?.id ?? null, requestedAt: change.now, note };
    const transfer = await change.db
      .insertInto('transfers')
      .values({
        accountId: account.id,
        fromUnitCode: from,
        toUnitCode: to,
        state: 'PENDING',
        ...request,
      })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(violates('uniqueness', pending));
    change.audit(transferRequested, account, { from, to, note }, transfer.id);
    await tell(change, to, `Transferência de ${account.name}: ${from} aguarda a resposta de ${to}`);
    change.schedule('tell-unattended', '');
    return transfer;
  });
}

export async function acceptTransfer(
  context: Context,
  input: Reviewed & { id: string; contractId?: Maybe<string>; lastDay?: Maybe<Day> },
): Promise<Transfer> {
  const transfer = await findTransfer(context, input.id);
  const { toUnitCode: unitCode, accountId } = transfer;
  const permission = await permissionToAnswer(context, transfer);
  const permit = await authorize(context, permission, { unitCode });
  if (selfIds(permit.actor).includes(accountId)) {
    const why = {
      pt: 'Ninguém aceita a própria transferência.',
      en: 'Nobody accepts their own transfer.',
    };
    await deny(context, permission, { unitCode }, why);
  }
  const chosen =
    input.contractId && (await authorizeContract(context, permission, input.contractId));

  const accepted = await commit(permit, async (change) => {
    const contract = chosen && (await lockContractInForce(change, chosen.contract.id));
    const before = await lockAccount(change, accountId);
    const accepted = await closeTransfer(change, transfer, before, {
      state: 'ACCEPTED',
      note: null,
    });
    if (!isOutsider(before) || before.unitCode !== transfer.fromUnitCode || before.removedAt) {
      throw conflict({
        pt: 'A conta mudou desde o pedido. Recuse esta transferência.',
        en: 'The account has changed since the request. Decline this transfer.',
      });
    }
    await orderEntry(change, [accountId], { action: 'OPEN', unitCode, kind: before.kind });
    const { timeZone } = await requireUnit(change, 'id', unitCode);
    const account = { ...before, unitCode, timeZone };
    await movingEnds(change, input, [account], async (change) => {
      const next = contract || (await presentContract(change, account));
      if (next) {
        await requireCoverage(change, 'contractId', next, unitCode);
        const lastDay = input.lastDay
          ? validLastDay(next, input.lastDay, change.now, timeZone)
          : undefined;
        await engage(change, next, [{ account, lastDay }]);
      } else if (input.lastDay) {
        throw badInput('contractId', {
          pt: 'A pessoa não tem contrato. Escolha um para definir o último dia.',
          en: 'The person has no contract. Choose one to set a last day.',
        });
      }
      await moveNotice(change, account);
    });
    await tell(
      change,
      transfer.fromUnitCode,
      `Transferência de ${account.name} aceita por ${unitCode}`,
    );
    return accepted;
  });
  await awaitDirectory(context, accountId);
  return accepted;
}

/** The person's contract, if they have one. It must cover their new unit. */
async function presentContract(change: Change, account: Account): Promise<Contract | undefined> {
  const engagement = (await engagementsOf(change, [account.id])).get(account.id);
  const [contract] = (
    await contractsById(change, engagement ? [engagement.contractId] : [])
  ).values();
  if (!contract) return undefined;
  if (!(await isWithin(change, account.unitCode, contract.unitCode))) {
    throw badInput('contractId', {
      pt: 'O contrato atual da pessoa não cobre a sua unidade. Escolha o contrato em que ela vai trabalhar.',
      en: 'The person’s contract does not cover your unit. Choose the contract that they will work on.',
    });
  }
  return contract;
}

export async function declineTransfer(
  context: Context,
  id: string,
  why: string,
): Promise<Transfer> {
  const transfer = await findTransfer(context, id);
  const { fromUnitCode, toUnitCode } = transfer;
  const isSender = can(context.actor, 'contract:manage', { unitCode: fromUnitCode });
  const [own, other] = isSender ? [fromUnitCode, toUnitCode] : [toUnitCode, fromUnitCode];
  const permission = isSender ? 'contract:manage' : await permissionToAnswer(context, transfer);
  const permit = await authorize(context, permission, { unitCode: own });
  const note = requiredText('note', why);
  return commit(permit, async (change) => {
    const account = await requireAccount(change, transfer.accountId);
    await tell(change, other, `Transferência de ${account.name} não realizada por ${own}`);
    return closeTransfer(change, transfer, account, { state: 'DECLINED', note });
  });
}

/** Security answers for a receiving unit where nobody can. */
async function permissionToAnswer(context: Context, { id }: Transfer): Promise<Permission> {
  const hasFallen =
    can(context.actor, 'unattended:decide') && (await fallenOfTransfers(context, [id])).has(id);
  return hasFallen ? 'unattended:decide' : 'contract:manage';
}

async function findTransfer(context: Context, id: string): Promise<Transfer> {
  const isSecurity = can(context.actor, 'unattended:decide');
  const { db } = await authorize(context, isSecurity ? 'unattended:decide' : 'contract:manage');
  const transfer = await db
    .selectFrom('transfers')
    .selectAll()
    .where('id', '=', asId(id))
    .executeTakeFirst();
  if (transfer) return transfer;
  throw notFound({ pt: 'Esta transferência não existe.', en: 'There is no such transfer.' });
}

async function tell(change: Change, unitCode: string, subject: string): Promise<void> {
  const paragraphs = [`${subject}.`, `${change.policy.publicUrl}/transferencias`];
  const registrars = await registrarsOf(change, unitCode);
  await mailEach(change, registrars, { subject, paragraphs });
}
