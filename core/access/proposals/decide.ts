import { requireAccount } from '../../identity/accounts/account.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import { commit } from '../../platform/commit.ts';
import { optionalText, requiredText, type Maybe } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { toPerson, type Actor, type ScopedRole } from '../../platform/permissions/actor.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { rolesCovering } from '../../platform/permissions/scope.ts';
import { applyEdit, rehearseEdit, type Effects, type SystemEdit } from '../catalogue/edit.ts';
import { isRequested } from '../catalogue/moves.ts';
import { refuseConflicts } from '../catalogue/new-conflicts.ts';
import { partiesOf } from '../catalogue/parties.ts';
import { closeProposal } from './close.ts';
import { requireProposal } from './proposals.ts';
import type { Proposal } from './tables.ts';

/** The role in which the actor may decide a proposal. Its author, and whoever shares their interest, has none. */
export function roleToDecide({ partyIds }: Proposal, actor: Actor): ScopedRole | undefined {
  if (partiesOf(actor).some((id) => partyIds.includes(id))) return undefined;
  return rolesCovering(actor, 'proposal:decide')[0];
}

/** The edit is made in its author's name, so they must still keep the catalogue. */
async function asAuthor<Base extends Permit>(
  base: Base,
  { proposedBy, holderId }: Proposal,
): Promise<Base> {
  const author = (await holdersOf(base, 'ADMIN', null)).find(({ id }) => id === proposedBy);
  if (!author) {
    throw conflict({
      pt: 'Quem propôs esta alteração não administra mais o Guarita. Recuse-a.',
      en: 'Whoever proposed this edit no longer administers Guarita. Refuse it.',
    });
  }
  const onBehalfOf = holderId ? toPerson(await requireAccount(base, holderId)) : null;
  const roles: ScopedRole[] = [{ role: 'ADMIN', unitCode: null, units: null, onBehalfOf }];
  return {
    ...base,
    actor: {
      kind: 'PERSON',
      person: toPerson(author),
      roles,
      onBehalfOf,
      sessionId: null,
      address: null,
    },
  };
}

const editOf = ({ systemId, input, version }: Proposal): SystemEdit => ({
  id: systemId,
  input,
  version,
});

/** What approving a pending proposal would do now. */
export async function previewProposal(context: Context, id: string): Promise<Effects | null> {
  const permit = await authorize(context, 'proposal:read');
  const proposal = await requireProposal(context, id);
  if (proposal.state !== 'PENDING') return null;
  return rehearseEdit(await asAuthor(permit, proposal), editOf(proposal), proposal.partyIds);
}

export async function decideProposal(
  context: Context,
  verdict: { id: string; approve: boolean; note?: Maybe<string> },
): Promise<Proposal> {
  const permit = await authorize(context, 'proposal:decide');
  const proposal = await requireProposal(context, verdict.id);
  if (!roleToDecide(proposal, context.actor)) {
    await deny(permit, 'proposal:decide', undefined, {
      pt: 'Ninguém decide a própria proposta, nem a de quem substitui ou de quem o substitui.',
      en: 'Nobody decides their own proposal, or that of their substitute or of someone they stand in for.',
    });
  }
  const note = verdict.approve
    ? optionalText('note', verdict.note)
    : requiredText('note', verdict.note);
  return commit(permit, async (change) => {
    const closed = await closeProposal(
      change,
      proposal.id,
      verdict.approve ? 'APPROVED' : 'REFUSED',
      note,
    );
    if (!verdict.approve) return closed;
    const effects = await applyEdit(
      await asAuthor(change, proposal),
      editOf(proposal),
      proposal.partyIds,
    );
    refuseConflicts(effects.conflicts);
    if (partiesOf(context.actor).some((id) => gainsPower(id, effects))) {
      throw conflict({
        pt: 'Esta alteração dá a você, ou a quem você substitui, um grupo de administrador ou a gestão do sistema. Outra pessoa precisa aprová-la.',
        en: 'This edit gives you, or someone you stand in for, an administrator-level group or the system to own. Someone else must approve it.',
      });
    }
    return closed;
  });
}

/** An ordinary group does not count, or nobody could approve an edit of a level that everyone holds. */
function gainsPower(id: string, { was, is, gained }: Effects): boolean {
  return (
    (is.ownerIds.includes(id) && !was.ownerIds.includes(id)) ||
    gained.some(
      (cover) => cover.accountId === id && isRequested(cover) && is.privileged.has(cover.groupId),
    )
  );
}
