import { hash } from 'node:crypto';
import { loginOwners } from '../../core/credentials/sign-in/sessions.ts';
import { tokenOwners } from '../../core/identity/api-tokens/tokens.ts';
import type { Services } from '../../core/platform/context.ts';
import { openDatabase } from '../../core/platform/database/database.ts';
import { inTurns } from './turns.ts';

/** Whose budget a cookie or a token draws on. It grants nothing: each request is still authenticated. */
export interface Owners {
  /** Null for a secret that is nobody's. */
  of(secret: string): Promise<string | null>;
  forget(secret: string): void;
  close(): Promise<void>;
}

const MAX_REMEMBERED = 50_000;

/** Looks up unknown secrets many at a time, on a connection of its own, so junk never reaches the pool that blocks use. */
export function openOwners(services: Services, databaseUrl: string): Owners {
  const apart = { ...services, db: openDatabase(databaseUrl, 1, services.log) };
  const known = new Map<string, string>();
  const lookUp = inTurns<string, string | null>(async (digests) => {
    const found = [...(await loginOwners(apart, digests)), ...(await tokenOwners(apart, digests))];
    if (known.size > MAX_REMEMBERED) known.clear();
    for (const { digest, ownerId } of found) known.set(digest, ownerId);
    return (digest) => known.get(digest) ?? null;
  });
  return {
    async of(secret) {
      const digest = hash('sha256', secret);
      return known.get(digest) ?? lookUp(digest);
    },
    forget: (secret) => void known.delete(hash('sha256', secret)),
    close: () => apart.db.destroy(),
  };
}
