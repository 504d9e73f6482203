import { sql } from 'kysely';
import { holdCatalogue, systemsById } from '../../access/catalogue/systems.ts';
import type { System } from '../../access/catalogue/tables.ts';
import { hasGone } from '../../identity/accounts/account.ts';
import { commit } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, containing } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope } from '../../platform/permissions/scope.ts';
import { systemDeclared } from './events.ts';
import { followRisks, selectRisks } from './risks.ts';
import type { Declaration, Statement } from './tables.ts';

export interface DeclaredSystem extends System {
  needsOwner: boolean;
}

const LONGEST_LIMIT = 1024;

/** For a query on `systems`: every owner has left, or lost the role. */
export const hasNoOwner = sql<boolean>`not exists (
  select from system_owners owner join role_assignments role using (account_id)
  where system_id = systems.id and role.role = 'OWNER' and not ${hasGone('owner.accountId')})`;

export async function declarationsOf(
  { db }: Services,
  systemIds: readonly string[],
): Promise<Map<string, Declaration>> {
  const query = db.selectFrom('declarations').selectAll().where('systemId', '=', anyOf(systemIds));
  return indexBy(await query.execute(), ({ systemId }) => systemId);
}

export async function listDeclaredSystems(
  context: Context,
  request: ListRequest<{ q: string; needsAttention: boolean }>,
): Promise<Page<DeclaredSystem>> {
  const { db, actor } = await authorize(context, 'declaration:read');
  const { q, needsAttention } = request.filter ?? {};
  let query = db
    .selectFrom('systems')
    .selectAll()
    .select(hasNoOwner.as('needsOwner'))
    .where(inScope(actor, 'declaration:read', null, 'id'))
    .orderBy('search');
  if (q) query = query.where('search', 'like', containing(fold(q)));
  if (needsAttention) {
    const unsettled = selectRisks(context).where('state', '<>', 'ACCEPTED').clearSelect();
    query = query.where(
      sql<boolean>`(${hasNoOwner} or id not in (select system_id from declarations)
        or id in ${unsettled.select('systemId')})`,
    );
  }
  return pageOf(db, query, request);
}

/** Replaces a system's declaration, and opens or closes the risk analyses that follow from it. */
export async function declareSystem(
  context: Context,
  systemId: string,
  input: Omit<Statement, 'maxLength'> & { maxLength?: Maybe<number> },
  version?: Maybe<string>,
): Promise<Declaration> {
  const place = { unitCode: null, systemId: asId(systemId) };
  const permit = await authorize(context, 'declaration:write', place);
  const after = coherent({ ...input, maxLength: input.maxLength ?? null });
  return commit(permit, async (change) => {
    await holdCatalogue(change, 'write');
    const [system] = (await systemsById(change, [systemId])).values();
    if (!system) throw notFound({ pt: 'Este sistema não existe.', en: 'There is no such system.' });
    const [before = null] = (await declarationsOf(change, [system.id])).values();
    refuseIfStale(versionOfDeclaration(before), version);
    const declaredBy = change.actor.person?.id ?? null;
    const declaration = { ...after, systemId: system.id, declaredBy, declaredAt: change.now };
    await change.db
      .insertInto('declarations')
      .values(declaration)
      .onConflict((conflict) => conflict.column('systemId').doUpdateSet(declaration))
      .execute();
    change.audit(systemDeclared, place, { system: system.name, before, after }, system.id);
    await followRisks(change, system, after);
    return declaration;
  });
}

function coherent(statement: Statement): Statement {
  const { authentication, storage, maxLength } = statement;
  if (authentication === 'OWN' && storage === 'NONE') {
    throw badInput('storage', {
      pt: 'Um sistema com mecanismo próprio guarda senhas. Diga como.',
      en: 'A system with its own mechanism stores passwords. Say how.',
    });
  }
  if (maxLength !== null && (maxLength < 1 || maxLength > LONGEST_LIMIT)) {
    throw badInput('maxLength', {
      pt: `O limite vai de 1 a ${LONGEST_LIMIT} caracteres. Deixe em branco se não houver.`,
      en: `The limit is from 1 to ${LONGEST_LIMIT} characters. Leave it blank if there is none.`,
    });
  }
  return statement;
}

/** Empty for a system that has declared nothing. */
export function versionOfDeclaration(declaration: Declaration | null): string {
  return declaration ? versionOf({ ...declaration, declaredBy: null, declaredAt: null }) : '';
}
