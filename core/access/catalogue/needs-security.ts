import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { groupsById, type Group } from '../../identity/groups/groups.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { isEligible } from '../requests/eligibility.ts';
import { sidesHeld, type Holdings } from '../separation-of-duties/holdings.ts';
import type { Comparison } from './edit.ts';
import { nameOf } from './entitlements.ts';
import { isRequested, type Cover } from './moves.ts';
import type { Entitlement } from './tables.ts';

interface LevelEdit {
  /** Missing for a level that never existed. */
  old: Entitlement | undefined;
  level: Entitlement;
  added: string[];
  dropped: string[];
}

/** Why an edit is not the editor's alone to make: it reaches administrator-level access, or they gain by it. */
export async function reasonsForSecurity(
  services: Services,
  comparison: Comparison,
  parties: string[],
): Promise<Text[]> {
  const { was, is, systemId } = comparison;
  const edits = is.levels
    .filter((level) => level.systemId === systemId)
    .map((level): LevelEdit => {
      const old = was.levels.find(({ id }) => id === level.id);
      const oldIds = old?.groupIds ?? [];
      return {
        old,
        level,
        added: level.groupIds.filter((id) => !oldIds.includes(id)),
        dropped: oldIds.filter((id) => !level.groupIds.includes(id)),
      };
    });
  const groups = await groupsById(services, [...is.privileged]);
  const reasons = edits.flatMap((edit) => privilegeReached(edit, comparison, groups));
  for (const party of (await accountsById(services, parties)).values())
    reasons.push(...(await gainsOf(services, party, edits, comparison)));
  return [...indexBy(reasons, ({ en }) => en).values()];
}

/** An empty list admits everyone. */
function widens(old: string[], next: string[]): boolean {
  return old.length > 0 && (next.length === 0 || next.some((each) => !old.includes(each)));
}

function loosens(old: Entitlement, level: Entitlement): boolean {
  return (
    level.maxHours > old.maxHours ||
    (old.revertsDrift && !level.revertsDrift) ||
    widens(old.eligibleKinds, level.eligibleKinds) ||
    widens(old.eligibleUnitCodes, level.eligibleUnitCodes)
  );
}

function privilegeReached(
  { old, level, added, dropped }: LevelEdit,
  { was, is, gained }: Comparison,
  groups: Map<string, Group>,
): Text[] {
  const { pt, en } = nameOf(level);
  const names = (ids: string[]): string => ids.map((id) => groups.get(id)?.name).join(', ');
  // Marking a group as administrator-level only tightens the rules, unless an ordinary level or a holder gets it too.
  const given = added.filter(
    (id) =>
      was.privileged.has(id) ||
      (is.privileged.has(id) &&
        (!level.privileged || gained.some((cover) => cover.groupId === id && isRequested(cover)))),
  );
  const taken = dropped.filter((id) => was.privileged.has(id));
  const isAdministrative = level.groupIds.some((id) => was.privileged.has(id));
  return [
    given.length > 0 &&
      sentences(
        {
          pt: `${pt} passa a dar um grupo de administrador: ${names(given)}.`,
          en: `${en} comes to give an administrator-level group: ${names(given)}.`,
        },
        !level.privileged && {
          pt: 'Os pedidos desse nível não passam pela Segurança da Informação.',
          en: 'Requests for that level do not go to Information Security.',
        },
      ),
    taken.length > 0 && {
      pt: `${pt} perde um grupo de administrador: ${names(taken)}.`,
      en: `${en} loses an administrator-level group: ${names(taken)}.`,
    },
    old?.privileged &&
      !level.privileged && {
        pt: `${pt} deixa de ser acesso de administrador.`,
        en: `${en} stops being administrator-level.`,
      },
    old &&
      isAdministrative &&
      loosens(old, level) && {
        pt: `${pt} dá um grupo de administrador, e passa a admitir mais gente, a durar mais ou a não desfazer alterações feitas por fora.`,
        en: `${en} gives an administrator-level group, and comes to admit more people, last longer or stop reverting outside changes.`,
      },
  ].filter((reason) => !!reason);
}

async function gainsOf(
  services: Services,
  party: Account,
  edits: LevelEdit[],
  comparison: Comparison,
): Promise<Text[]> {
  const { was, is, gained, lost } = comparison;
  const own = (covers: Cover[]): Cover[] =>
    covers.filter(({ accountId }) => accountId === party.id);
  const holdings = was.holdings.get(party.id) as Holdings;
  const gains: (Text | false)[] = [
    own(gained).some(isRequested) && { pt: 'ganha um grupo', en: 'gains a group' },
    !own(gained).every(isRequested) && {
      pt: 'ganha um acesso herdado',
      en: 'gains a legacy grant',
    },
    !own(lost).every(isRequested) && {
      pt: 'fica em um grupo que seu acesso deixa de controlar',
      en: 'stays in a group that their grant stops controlling',
    },
    is.ownerIds.includes(party.id) &&
      !was.ownerIds.includes(party.id) && {
        pt: 'vira gestor do sistema',
        en: 'becomes the system’s owner',
      },
    (await easesConflict(services, holdings, comparison)) && {
      pt: 'tem um lado de um conflito que fica mais fraco',
      en: 'has one side of a conflict that gets weaker',
    },
  ];
  for (const { old, level, added } of edits) {
    if (!old || level.retired) continue;
    const { pt, en } = nameOf(level);
    const isHeld = holdings.held.includes(level.id);
    gains.push(
      isHeld &&
        (added.length > 0 || level.maxHours > old.maxHours) && {
          pt: `tem ou pediu ${pt}, que passa a dar mais`,
          en: `has or has asked for ${en}, which comes to give more`,
        },
      !(await isEligible(services, party, old)) &&
        (await isEligible(services, party, level)) && {
          pt: `passa a poder pedir ${pt}`,
          en: `becomes eligible for ${en}`,
        },
    );
  }
  return gains
    .filter((gain) => !!gain)
    .map(({ pt, en }) => ({ pt: `${party.name} ${pt}.`, en: `${party.name} ${en}.` }));
}

/** Whether a group stops counting as a side of a conflict of which the person has a side. */
async function easesConflict(
  { db }: Services,
  holdings: Holdings,
  { was, is, systemId }: Comparison,
): Promise<boolean> {
  const conflicts = await db.selectFrom('dutyConflicts').selectAll().execute();
  const markers = was.levels
    .filter((level) => level.systemId === systemId)
    .flatMap(({ groupIds }) => groupIds);
  return conflicts.some(
    (pair) =>
      sidesHeld(pair, was.levels, holdings) > 0 &&
      markers.some((id) => {
        const member = { held: [], groupIds: new Set([id]) };
        return sidesHeld(pair, is.levels, member) < sidesHeld(pair, was.levels, member);
      }),
  );
}
