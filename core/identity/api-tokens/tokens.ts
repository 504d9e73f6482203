import { hash, randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { before, BRASILIA } from '../../platform/common/clock.ts';
import { dayAt, daysBetween, endOfDay, type Day } from '../../platform/common/days.ts';
import {
  asId,
  boundedList,
  MAX_NAME_LENGTH,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { anonymous, type Actor } from '../../platform/permissions/actor.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';
import { requireUnit } from '../units/units.ts';
import { tokenCreated, tokenRevoked } from './events.ts';
import type { ApiToken, TokenScope } from './tables.ts';

interface NewToken {
  name: string;
  scopes: TokenScope[];
  unitCode?: Maybe<string>;
  lastDay: Day;
}

/** A token can take access away and read the receipt. None can give access. */
const PERMISSIONS_OF: Record<TokenScope, Permission[]> = {
  BLOCK: ['account:read', 'hold:block', 'hold:read'],
  DEPARTURE: ['account:read', 'departure:notify', 'departure:notify-any', 'departure:read'],
};

const MAX_DAYS = 366;

export async function listTokens(context: Context, request: ListRequest): Promise<Page<ApiToken>> {
  const { db } = await authorize(context, 'token:read');
  return pageOf(
    db,
    db.selectFrom('apiTokens').selectAll().orderBy('createdAt', 'desc').orderBy('id'),
    request,
  );
}

/** The secret is returned once, and only its digest is stored. */
export async function createToken(
  context: Context,
  input: NewToken,
): Promise<{ token: ApiToken; secret: string }> {
  return commit(await authorize(context, 'token:manage'), async (change) => {
    const { lastDay } = input;
    const days = daysBetween(dayAt(change.now, BRASILIA), lastDay);
    if (days < 0 || days > MAX_DAYS) {
      throw badInput('lastDay', {
        pt: 'Um token vale de hoje até no máximo um ano.',
        en: 'A token lasts from today to a year at most.',
      });
    }
    const terms = {
      name: requiredText('name', input.name, MAX_NAME_LENGTH),
      scopes: boundedList('scopes', input.scopes, Object.keys(PERMISSIONS_OF).length),
      unitCode: input.unitCode
        ? (await requireUnit(change, 'unitCode', input.unitCode)).code
        : null,
    };
    const secret = `guarita_${randomBytes(32).toString('base64url')}`;
    const token = await change.db
      .insertInto('apiTokens')
      .values({
        ...terms,
        digest: hash('sha256', secret),
        createdBy: change.actor.person?.id,
        createdAt: change.now,
        expiresAt: endOfDay(lastDay, BRASILIA),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    change.audit(tokenCreated, null, { ...terms, lastDay }, token.id);
    return { token, secret };
  });
}

export async function revokeToken(context: Context, id: string): Promise<ApiToken> {
  return commit(await authorize(context, 'token:manage'), async (change) => {
    const token = await change.db
      .updateTable('apiTokens')
      .set({ revokedAt: change.now })
      .where('id', '=', asId(id))
      .where('revokedAt', 'is', null)
      .returningAll()
      .executeTakeFirst();
    if (!token) {
      throw notFound({
        pt: 'Este token não existe, ou já foi revogado.',
        en: 'There is no such token, or it is revoked.',
      });
    }
    change.audit(tokenRevoked, null, { name: token.name }, token.id);
    return token;
  });
}

/**
 * The actor that this secret belongs to. A wrong, expired or revoked secret authenticates nobody.
 */
export async function authenticateToken(
  { db, clock }: Services,
  secret: string,
  address: string | null,
): Promise<Actor> {
  const now = clock.now();
  const token = await db
    .selectFrom('apiTokens')
    .selectAll()
    .select(sql<string[] | null>`units_under(unit_code)`.as('units'))
    .where('digest', '=', hash('sha256', secret))
    .where('revokedAt', 'is', null)
    .where('expiresAt', '>', now)
    .executeTakeFirst();
  if (!token) return anonymous(address);
  const { id, name, unitCode, units, scopes, usedAt } = token;
  if (!usedAt || usedAt < before(now, { minutes: 1 })) {
    await db.updateTable('apiTokens').set({ usedAt: now }).where('id', '=', id).execute();
  }
  const only = scopes.flatMap((scope) => PERMISSIONS_OF[scope]);
  const roles = [{ role: 'HELPDESK' as const, unitCode, units, only }];
  return { ...anonymous(address), kind: 'API_TOKEN', token: { id, name }, roles };
}

/** The token behind each of these digests that is in force. */
export function tokenOwners(
  { db, clock }: Services,
  digests: readonly string[],
): Promise<{ digest: string; ownerId: string }[]> {
  return db
    .selectFrom('apiTokens')
    .select(['digest', 'id as ownerId'])
    .where('digest', '=', anyOf(digests))
    .where('revokedAt', 'is', null)
    .where('expiresAt', '>', clock.now())
    .execute();
}
