import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { asId, MAX_NAME_LENGTH, optionalText } from '../../platform/common/input.ts';
import { conflict, notFound } from '../../platform/common/refusal.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, containing } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import type { Contract } from './tables.ts';

/** Such as `12/2030 (Limpa Bem Ltda.)`. */
export function titleOf({ number, supplier }: Pick<Contract, 'number' | 'supplier'>): string {
  return `${number} (${supplier})`;
}

export function isInForce({ endsAt }: Contract, now: Date): boolean {
  return endsAt > now;
}

export async function contractsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, Contract>> {
  const query = db
    .selectFrom('contracts')
    .selectAll()
    .where('id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function authorizeContract(
  context: Context,
  permission: Permission,
  id: string,
): Promise<{ permit: Permit; contract: Contract }> {
  await authorize(context, permission);
  const [contract] = (await contractsById(context, [id])).values();
  if (!contract)
    throw notFound({ pt: 'Este contrato não existe.', en: 'There is no such contract.' });
  return { permit: await authorize(context, permission, contract), contract };
}

/** Makes other changes to the contract or to who is on it wait. Lock it before any account. */
export function lockContract({ db }: Change, id: string): Promise<Contract> {
  const query = db.selectFrom('contracts').selectAll().where('id', '=', id);
  return query.forNoKeyUpdate().executeTakeFirstOrThrow();
}

export async function lockContractInForce(change: Change, id: string): Promise<Contract> {
  const contract = await lockContract(change, id);
  if (isInForce(contract, change.now)) return contract;
  throw conflict({
    pt: `O contrato ${titleOf(contract)} já terminou.`,
    en: `Contract ${titleOf(contract)} has ended.`,
  });
}

export async function getContract(context: Context, id: string): Promise<Contract> {
  return (await authorizeContract(context, 'contract:read', id)).contract;
}

export async function listContracts(
  context: Context,
  request: ListRequest<{ q: string; ids: string[]; unitCode: string; inForce: boolean }>,
): Promise<Page<Contract>> {
  const { db, actor, clock } = await authorize(context, 'contract:read');
  const { q, ids, unitCode, inForce } = request.filter ?? {};
  const columns = {
    endsOn: 'endsOn',
    supplier: 'search',
    number: 'number',
    unitCode: 'unitCode',
  } as const;
  let query = db
    .selectFrom('contracts')
    .selectAll()
    .where(inScope(actor, 'contract:read', 'unitCode'))
    .where(underUnit(unitCode, 'unitCode'))
    .orderBy(...ordering(request.sort, columns))
    .orderBy('id');
  for (const word of fold(optionalText('q', q, MAX_NAME_LENGTH) ?? '').split(' ')) {
    query = query.where('search', 'like', containing(word));
  }
  if (ids) query = query.where('id', '=', anyOf(ids.map(asId)));
  if (inForce != null) query = query.where('endsAt', inForce ? '>' : '<=', clock.now());
  return pageOf(db, query, request);
}
