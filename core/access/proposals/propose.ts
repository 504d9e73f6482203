import { holdersOf } from '../../identity/roles/holders.ts';
import { commit } from '../../platform/commit.ts';
import { asId, requiredText } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import { refuseIfStale } from '../../platform/common/stale.ts';
import type { Context, Services } from '../../platform/context.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { rehearseEdit, type SystemEdit } from '../catalogue/edit.ts';
import { refuseConflicts } from '../catalogue/new-conflicts.ts';
import { partiesOf } from '../catalogue/parties.ts';
import { authorizeEdit } from '../catalogue/save.ts';
import { holdCatalogue, systemVersions } from '../catalogue/systems.ts';
import { supersedeProposal } from './close.ts';
import { proposalMade } from './events.ts';
import type { Proposal } from './tables.ts';

/** Sends an edit to security. Nothing changes until they approve it. */
export async function proposeSystem(
  context: Context,
  edit: SystemEdit & { justification: string },
): Promise<Proposal> {
  const permit = await authorizeEdit(context, edit);
  const { self } = authorizeSelf(context);
  const justification = requiredText('justification', edit.justification);
  const systemId = edit.id ? asId(edit.id) : null;
  const versionNow = async (services: Services): Promise<string | null> =>
    systemId && ((await systemVersions(services, [systemId])).get(systemId) ?? null);
  const version = systemId && (edit.version ?? (await versionNow(context)));
  const partyIds = partiesOf(context.actor);
  const { system, conflicts, needsSecurity } = await rehearseEdit(
    permit,
    { ...edit, version },
    partyIds,
  );
  refuseConflicts(conflicts);
  if (needsSecurity.length === 0) {
    throw conflict({
      pt: 'Esta alteração não precisa de aprovação. Salve-a.',
      en: 'This edit needs no approval. Save it.',
    });
  }
  const { name } = system;
  return commit(permit, async (change) => {
    await holdCatalogue(change, 'write');
    if (systemId) {
      refuseIfStale((await versionNow(change)) ?? '', version);
      await supersedeProposal(change, systemId);
    }
    const proposal = await change.db
      .insertInto('catalogueProposals')
      .values({
        systemId,
        input: JSON.stringify({ ...edit.input, name }),
        version,
        justification,
        proposedBy: self.id,
        holderId: permit.actor.onBehalfOf?.id ?? null,
        partyIds,
        proposedAt: change.now,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    change.audit(proposalMade, null, { name, note: justification }, proposal.id);
    const security = await holdersOf(change, 'SECURITY', null);
    await mailEach(
      change,
      security.filter(({ id }) => !partyIds.includes(id)),
      {
        subject: `Alteração do catálogo à espera da sua decisão: ${name}`,
        paragraphs: [
          `${self.name} propõe uma alteração no sistema ${name}. Justificativa: ${justification}`,
          bulleted(needsSecurity.map(({ pt }) => pt)),
          `${change.policy.publicUrl}/propostas/${proposal.id}`,
        ],
      },
    );
    return proposal;
  });
}
