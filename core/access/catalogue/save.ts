import { commit } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { supersedeProposal } from '../proposals/close.ts';
import {
  applyEdit,
  rehearseEdit,
  type Effects,
  type SystemEdit,
  type SystemInput,
} from './edit.ts';
import { refuseConflicts } from './new-conflicts.ts';
import { partiesOf } from './parties.ts';
import { ownersOf } from './systems.ts';
import type { System } from './tables.ts';

/** Checks that the actor keeps the catalogue, and is not naming themselves an owner. */
export async function authorizeEdit(context: Context, { id, input }: SystemEdit): Promise<Permit> {
  const permit = await authorize(context, 'catalogue:manage');
  const owners = id ? ((await ownersOf(context, [asId(id)])).get(asId(id)) ?? []) : [];
  const isNewOwner = (id: string): boolean =>
    input.ownerIds.map(asId).includes(id) && !idsOf(owners).includes(id);
  if (partiesOf(context.actor).some(isNewOwner)) {
    await deny(context, 'catalogue:manage', undefined, {
      pt: 'Ninguém nomeia gestor de um sistema a si mesmo, nem a quem substitui.',
      en: 'Nobody names themselves, or someone they stand in for, a system’s owner.',
    });
  }
  return permit;
}

export async function previewSystem(context: Context, edit: SystemEdit): Promise<Effects> {
  return rehearseEdit(await authorizeEdit(context, edit), edit, partiesOf(context.actor));
}

class NeedsSecurity extends Error {
  constructor(readonly reasons: Text[]) {
    super('The edit needs security');
  }
}

/** Saves an ordinary edit. One that needs security is denied, and must be proposed instead. */
export async function saveSystem(
  context: Context,
  id: Maybe<string>,
  input: SystemInput,
  version?: Maybe<string>,
): Promise<System> {
  const edit = { id, input, version };
  const permit = await authorizeEdit(context, edit);
  try {
    return await commit(permit, async (change) => {
      const effects = await applyEdit(change, edit, partiesOf(context.actor));
      refuseConflicts(effects.conflicts);
      if (effects.needsSecurity.length > 0) throw new NeedsSecurity(effects.needsSecurity);
      if (effects.before.length + effects.after.length > 0)
        await supersedeProposal(change, effects.systemId);
      return effects.system;
    });
  } catch (error) {
    if (!(error instanceof NeedsSecurity)) throw error;
    return deny(
      permit,
      'catalogue:manage',
      undefined,
      sentences(
        {
          pt: 'Esta alteração precisa da aprovação da Segurança da Informação. Envie-a como proposta.',
          en: 'This edit needs Information Security’s approval. Send it as a proposal.',
        },
        ...error.reasons,
      ),
    );
  }
}
