import { accountsById } from '../../identity/accounts/account.ts';
import { holdersOf, substitutesOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { ownersOf } from '../catalogue/systems.ts';
import { isParty, type RequestCase } from './requests.ts';

export async function askApprovers(
  change: Change,
  { request, account, entitlement }: RequestCase,
  prefix = '',
): Promise<void> {
  const { awaiting, systemId } = request;
  const owners = awaiting.includes('OWNER')
    ? (await ownersOf(change, [systemId])).get(systemId)
    : [];
  const security = awaiting.includes('SECURITY')
    ? await holdersOf(change, 'SECURITY', account.unitCode)
    : [];
  const impartial = (owners ?? []).filter((owner) => !isParty(request, owner));
  const substitutes = await substitutesOf(change, 'OWNER', impartial);
  const approvers = indexBy([...impartial, ...substitutes, ...security], ({ id }) => id);
  const access = nameOf(entitlement).pt;
  const email = {
    subject: `${prefix}Pedido de acesso: ${access} para ${account.name}`,
    paragraphs: [
      `Há um pedido de ${access} para ${account.name} (${account.login}, ${account.unitCode ?? 'sem unidade'}) à espera da sua decisão.`,
      `Justificativa: ${request.justification}`,
      `Sem resposta, ele caduca em ${formatInstant(request.lapsesAt, account.timeZone)}: ${change.policy.publicUrl}/pedidos/${request.id}`,
    ],
  };
  const readers = [...approvers.values()].filter(
    (approver) =>
      approver.holdKinds.length === 0 &&
      !isParty(request, approver) &&
      !request.decisions.some(({ by }) => by?.id === approver.id),
  );
  await mailEach(change, readers, email);
  change.schedule('tell-unattended', '');
}

/** To the person concerned, and to whoever asked for them. */
export async function tellOutcome(
  change: Change,
  { request, account, entitlement }: RequestCase,
  outcome: string,
  detail: string,
): Promise<void> {
  const subject = `O pedido de ${nameOf(entitlement).pt} para ${account.name} ${outcome}`;
  const parties = await accountsById(change, [account.id, request.requestedBy ?? account.id]);
  await mailEach(change, [...parties.values()], { subject, paragraphs: [`${subject}.`, detail] });
}
