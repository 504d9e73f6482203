import { KIND_WORDS } from '../../identity/accounts/kinds.ts';
import { groupsById } from '../../identity/groups/groups.ts';
import { listed, sentences, verbatim, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { entitlementsOfSystems, nameOf } from './entitlements.ts';
import { ownersOf, systemsById } from './systems.ts';

/**
 * Describes a system as a list of sentences. The audit trail compares the lists from before and
 * after a change to show what changed.
 */
export async function outlineSystem(services: Services, id: string): Promise<Text[]> {
  const system = (await systemsById(services, [id])).get(id);
  const owners = (await ownersOf(services, [id])).get(id) ?? [];
  const entitlements = (await entitlementsOfSystems(services, [id])).get(id) ?? [];
  const groups = await groupsById(
    services,
    entitlements.flatMap(({ groupIds }) => groupIds),
  );
  const levels = entitlements.map((each) =>
    sentences(
      nameOf(each),
      verbatim(`“${each.description}”.`),
      listed(
        { pt: 'Grupos', en: 'Groups' },
        each.groupIds.map((groupId) => groups.get(groupId)?.name ?? ''),
      ),
      listed(
        { pt: 'Tipos', en: 'Kinds' },
        each.eligibleKinds.map((kind) => (kind === 'UNKNOWN' ? '?' : KIND_WORDS[kind])),
      ),
      listed({ pt: 'Unidades', en: 'Units' }, each.eligibleUnitCodes),
      {
        pt: `Padrão de ${each.defaultHours} h, máximo de ${each.maxHours} h.`,
        en: `Default ${each.defaultHours} h, at most ${each.maxHours} h.`,
      },
      each.privileged && { pt: 'Nível de administrador.', en: 'Administrator-level.' },
      each.revertsDrift && {
        pt: 'Desfaz alterações feitas por fora.',
        en: 'Reverts outside changes.',
      },
    ),
  );
  return [
    verbatim(`${system?.name}: “${system?.description}”.`),
    sentences(
      listed(
        { pt: 'Gestores', en: 'Owners' },
        owners.map(({ name }) => name),
      ),
    ),
    ...levels,
  ];
}
