import type { Context } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import { hasLogin } from '../accounts/refresh.ts';
import type { AttemptSource, FailedAttempt } from './tables.ts';

interface AttemptFilter {
  login: string;
  address: string;
  source: AttemptSource;
  unitCode: string;
  from: Date;
  to: Date;
}

export interface AttemptLog {
  keptDays: number;
  readsDirectory: boolean;
  directoryReadAt: Date | null;
}

/** Newest first. */
export async function listFailedAttempts(
  context: Context,
  request: ListRequest<AttemptFilter>,
): Promise<Page<FailedAttempt>> {
  const { db, actor } = await authorize(context, 'attempt:read');
  const { login, address, source, unitCode, from, to } = request.filter ?? {};
  let query = db
    .selectFrom('failedAttempts')
    .selectAll()
    .where(inScope(actor, 'attempt:read', 'unitCode'))
    .where(underUnit(unitCode, 'unitCode'))
    .orderBy('at', 'desc')
    .orderBy('id', 'desc');
  if (login) {
    const named = db
      .selectFrom('accounts')
      .select('id')
      .where(hasLogin([login]));
    query = query.where('accountId', 'in', named);
  }
  if (address) query = query.where('address', '=', address.trim());
  if (source) query = query.where('source', '=', source);
  if (from) query = query.where('at', '>=', from);
  if (to) query = query.where('at', '<=', to);
  return pageOf(db, query, request);
}

export async function describeAttemptLog(context: Context): Promise<AttemptLog> {
  const { db, directory, policy } = await authorize(context, 'attempt:read');
  const cursor = await db.selectFrom('bindLogCursor').select('readAt').executeTakeFirst();
  return {
    keptDays: policy.failedAttemptDays,
    readsDirectory: !!directory.scanBinds,
    directoryReadAt: cursor?.readAt ?? null,
  };
}
