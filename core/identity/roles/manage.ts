import { commit } from '../../platform/commit.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import type { Role } from '../../platform/permissions/permissions.ts';
import { requireAccount } from '../accounts/account.ts';
import { isPersonal } from '../accounts/kinds.ts';
import {
  authorizeAccount,
  notSelf,
  notWhen,
  stillInDirectory,
  type AccountRule,
} from '../accounts/rule.ts';
import { PGR, requireUnit } from '../units/units.ts';
import type { RoleAssignment } from './assignments.ts';
import { roleGranted, roleRevoked } from './events.ts';
import { keepAnAdmin } from './last-admin.ts';

export const grantRoleRule: AccountRule = {
  permission: 'role:manage',
  objections: [
    notSelf({ pt: 'Ninguém concede um papel a si mesmo.', en: 'Nobody gives themselves a role.' }),
    stillInDirectory,
    notWhen(({ kind }) => !isPersonal(kind), {
      pt: 'Só a conta de uma pessoa pode ter um papel (art. 14, II).',
      en: 'Only a person’s account can hold a role (Art. 14 II).',
    }),
    notWhen(({ holdKinds }) => holdKinds.length > 0, {
      pt: 'Uma conta bloqueada não pode receber um papel.',
      en: 'A blocked account cannot be given a role.',
    }),
  ],
};

/** The unit of an assignment. Art. 17 gives the PGR to one role and the other units to another. */
function scopeFor(role: Role, unitCode: string | null): string | null {
  if (role === 'HELPDESK') return unitCode;
  if (role === 'REGISTRAR') {
    if (unitCode && unitCode !== PGR) return unitCode;
    throw badInput('unitCode', {
      pt: 'Um Gestor Cadastral precisa de uma unidade que não seja a PGR (art. 17, parágrafo único).',
      en: 'A registrar needs a unit other than the PGR (Art. 17, sole paragraph).',
    });
  }
  const fixed = role === 'ADMINISTRATION' ? PGR : null;
  if (unitCode === null || unitCode === fixed) return fixed;
  throw badInput('unitCode', {
    pt: 'Este papel não é concedido por unidade.',
    en: 'This role is not granted by unit.',
  });
}

export async function grantRole(
  context: Context,
  input: { accountId: string; role: Role; unitCode?: Maybe<string> },
): Promise<RoleAssignment> {
  const { permit, account } = await authorizeAccount(context, grantRoleRule, input.accountId);
  const { role } = input;
  if (role === 'ADMIN' && permit.actor.onBehalfOf) {
    await deny(permit, 'role:manage', account, {
      pt: 'Quem substitui não repassa o papel: só um titular concede a administração do Guarita.',
      en: 'A substitute cannot pass the role on: only a holder makes someone an admin.',
    });
  }
  const unitCode = scopeFor(role, input.unitCode || null);
  if (unitCode) await requireUnit(context, 'unitCode', unitCode);
  const held = badInput('role', {
    pt: 'A pessoa já tem este papel.',
    en: 'The person has this role already.',
  });
  return commit(permit, async (change) => {
    // Someone who is made an owner again starts with none of their old systems.
    if (role === 'OWNER')
      await change.db.deleteFrom('systemOwners').where('accountId', '=', account.id).execute();
    const grantedBy = change.actor.person?.id ?? null;
    change.audit(roleGranted, account, { role, unitCode });
    return change.db
      .insertInto('roleAssignments')
      .values({ accountId: account.id, role, unitCode, grantedAt: change.now, grantedBy })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(violates('uniqueness', held));
  });
}

export async function revokeRole(context: Context, id: string): Promise<RoleAssignment> {
  return commit(await authorize(context, 'role:manage'), async (change) => {
    const { db } = change;
    const assignment = await db
      .selectFrom('roleAssignments')
      .selectAll()
      .where('id', '=', asId(id))
      .forUpdate()
      .executeTakeFirst();
    if (!assignment) {
      throw notFound({ pt: 'Este papel já foi retirado.', en: 'This role was revoked already.' });
    }
    const { role, unitCode, accountId } = assignment;
    const account = await requireAccount(change, accountId);
    if (role === 'ADMIN') await keepAnAdmin(change, [account]);
    await db.deleteFrom('roleAssignments').where('id', '=', assignment.id).execute();
    change.audit(roleRevoked, account, { role, unitCode });
    return assignment;
  });
}
