import { requireAccount } from '../../identity/accounts/account.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import {
  proposalApproved,
  proposalRefused,
  proposalSuperseded,
  proposalWithdrawn,
} from './events.ts';
import { requireProposal } from './proposals.ts';
import type { Proposal } from './tables.ts';

const CLOSINGS = {
  APPROVED: { event: proposalApproved, outcome: 'foi aprovada e já vale' },
  REFUSED: { event: proposalRefused, outcome: 'foi recusada' },
  WITHDRAWN: { event: proposalWithdrawn, outcome: 'foi retirada' },
  SUPERSEDED: { event: proposalSuperseded, outcome: 'foi superada por outra alteração' },
};

const CLOSED_ALREADY: Text = {
  pt: 'Esta proposta já foi encerrada.',
  en: 'This proposal is closed already.',
};

/** Closes a pending proposal and tells its author. Of two people who close it at once, the second is refused. */
export async function closeProposal(
  change: Change,
  id: string,
  state: keyof typeof CLOSINGS,
  note: string | null = null,
): Promise<Proposal> {
  await holdCatalogue(change, 'write');
  const closedBy = change.actor.person?.id ?? null;
  const closed = await change.db
    .updateTable('catalogueProposals')
    .set({ state, note, closedBy, closedAt: change.now })
    .where('id', '=', id)
    .where('state', '=', 'PENDING')
    .returningAll()
    .executeTakeFirst();
  if (!closed) throw conflict(CLOSED_ALREADY);
  const { event, outcome } = CLOSINGS[state];
  const { name } = closed.input;
  change.audit(event, null, { name, note }, id);
  if (closedBy !== closed.proposedBy) {
    const subject = `Sua proposta para o sistema ${name} ${outcome}`;
    await mailEach(change, [await requireAccount(change, closed.proposedBy)], {
      subject,
      paragraphs: [
        `${subject}.`,
        ...(note ? [`Nota: ${note}`] : []),
        `${change.policy.publicUrl}/propostas/${id}`,
      ],
    });
  }
  return closed;
}

/** A later edit of the system, saved or proposed, takes the place of the one that waits. */
export async function supersedeProposal(change: Change, systemId: string): Promise<void> {
  const pending = await change.db
    .selectFrom('catalogueProposals')
    .select('id')
    .where((eb) => eb.and({ systemId, state: 'PENDING' }))
    .executeTakeFirst();
  if (pending) await closeProposal(change, pending.id, 'SUPERSEDED');
}

export async function withdrawProposal(context: Context, id: string): Promise<Proposal> {
  const permit = await authorize(context, 'catalogue:manage');
  const proposal = await requireProposal(context, id);
  return commit(permit, (change) => closeProposal(change, proposal.id, 'WITHDRAWN'));
}
