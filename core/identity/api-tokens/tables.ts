import type { Generated, Selectable } from 'kysely';
import type { Tables } from '../../platform/database/database.ts';

export type TokenScope = 'BLOCK' | 'DEPARTURE';

declare module '../../platform/database/database.ts' {
  interface Tables {
    apiTokens: {
      id: Generated<string>;
      name: string;
      /** The SHA-256 of the secret. */
      digest: string;
      scopes: TokenScope[];
      unitCode: string | null;
      createdBy: string | null;
      createdAt: Date;
      expiresAt: Date;
      usedAt: Date | null;
      revokedAt: Date | null;
    };
    idempotencyKeys: {
      caller: string;
      key: string;
      request: string;
      recordId: string | null;
      usedAt: Date;
    };
  }
}

export type ApiToken = Selectable<Tables['apiTokens']>;
