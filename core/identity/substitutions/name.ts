import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import {
  asId,
  boundedList,
  optionalText,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { authorize, authorizeSelf, deny } from '../../platform/permissions/authorize.ts';
import { actingAs } from '../../platform/permissions/scope.ts';
import { mayBeSignedIn, requireAccount, type Account } from '../accounts/account.ts';
import { findByLogin } from '../accounts/refresh.ts';
import { rolesOf, type RoleAssignment } from '../roles/assignments.ts';
import { nameOfRole } from '../roles/names.ts';
import { tellOfNaming } from './emails.ts';
import { substituteNamed } from './events.ts';
import { validPeriod, type Period } from './period.ts';
import { endReasonAt } from './standing.ts';
import { selectSubstitutions } from './substitutions.ts';
import type { Substitution } from './tables.ts';
import { termsOf } from './wording.ts';

interface Naming {
  login: string;
  /** All of the caller's own roles, unless it says which. */
  roleIds?: Maybe<string[]>;
  firstDay: Day;
  lastDay: Day;
  note?: Maybe<string>;
}

const MAX_ROLES = 100;

/** Art. 14 VI: someone takes over the caller's duties without their password. One record per role. */
export async function nameSubstitute(context: Context, input: Naming): Promise<Substitution[]> {
  const permit = await authorize(context, 'substitution:name');
  const holder = await requireAccount(context, authorizeSelf(context).self.id);
  const roles = await ownRoles(context, holder, input.roleIds);
  const period = validPeriod(input.firstDay, input.lastDay, context.clock.now(), holder.timeZone);
  const note = optionalText('note', input.note);
  const substitute = await findSubstitute(context, holder, input.login);

  return commit(permit, async (change) => {
    await reserve(change, roles, period);
    const parties = { holderId: holder.id, substituteId: substitute.id };
    const common = { ...parties, ...period, note, namedAt: change.now };
    const named = await change.db
      .insertInto('substitutions')
      .values(
        roles.map(({ id, role, unitCode }) => ({ ...common, assignmentId: id, role, unitCode })),
      )
      .returningAll()
      .execute();
    for (const each of named)
      change.audit(substituteNamed, substitute, { ...termsOf(each, holder), note }, each.id);
    const terms = named.map((each) => termsOf(each, holder));
    await tellOfNaming(change, { holder, substitute }, terms);
    return selectSubstitutions(change)
      .where('id', '=', anyOf(idsOf(named)))
      .execute();
  });
}

async function ownRoles(
  context: Context,
  holder: Account,
  roleIds: Maybe<string[]>,
): Promise<RoleAssignment[]> {
  const own = (await rolesOf(context, [holder.id])).get(holder.id) ?? [];
  const wanted = roleIds ? boundedList('roleIds', roleIds.map(asId), MAX_ROLES) : idsOf(own);
  const chosen = own.filter(({ id }) => wanted.includes(id));
  if (chosen.length > 0 && chosen.length === wanted.length) return chosen;
  const borrowed = context.actor.roles.find(({ onBehalfOf }) => onBehalfOf);
  const actor = actingAs(context.actor, borrowed);
  return deny({ ...context, actor }, 'substitution:name', undefined, {
    pt: 'Só se nomeia substituto para um papel próprio. Quem substitui não repassa o papel.',
    en: 'A substitute is named only for a role of your own. A substitute cannot pass a role on.',
  });
}

async function findSubstitute(context: Context, holder: Account, login: string): Promise<Account> {
  const found = await findByLogin(context, requiredText('login', login));
  if (found?.id === holder.id) {
    throw badInput('login', {
      pt: 'Este é o seu login. Digite o de quem vai substituir você.',
      en: 'That is your own login. Type that of whoever will stand in for you.',
    });
  }
  if (found && mayBeSignedIn(found)) return found;
  // One answer for every cause, since an owner has no right to learn an account's state.
  throw badInput('login', {
    pt: 'Nenhuma pessoa com a conta ativa tem este login. Digite-o por inteiro.',
    en: 'No person with an active account has this login. Type it in full.',
  });
}

/** A role has one substitute at a time. The lock makes two namings at once take turns. */
async function reserve(change: Change, roles: RoleAssignment[], period: Period): Promise<void> {
  const ids = anyOf(idsOf(roles));
  const locked = await change.db
    .selectFrom('roleAssignments')
    .select('id')
    .where('id', '=', ids)
    .orderBy('id')
    .forUpdate()
    .execute();
  if (locked.length < roles.length) {
    throw conflict({ pt: 'Você não tem mais este papel.', en: 'You no longer have this role.' });
  }
  const taken = await selectSubstitutions(change)
    .where('assignmentId', '=', ids)
    .where(endReasonAt(change.now), 'is', null)
    .where('firstDay', '<=', period.lastDay)
    .where('lastDay', '>=', period.firstDay)
    .executeTakeFirst();
  if (!taken) return;
  const { pt, en } = nameOfRole(taken);
  const [from, to] = [formatDay(taken.firstDay), formatDay(taken.lastDay)];
  throw conflict({
    pt: `O papel ${pt} já tem substituto de ${from} a ${to}. Encerre essa substituição, ou escolha outros dias.`,
    en: `The role ${en} already has a substitute from ${from} to ${to}. End that substitution, or choose other days.`,
  });
}
