import type { Generated, Selectable } from 'kysely';
import type { Day } from '../../platform/common/days.ts';
import type { Tables } from '../../platform/database/database.ts';

/** What a system's owner says about its sign-in (Arts. 9 §2, 14 and 15). Guarita checks none of it. */
export interface Statement {
  authentication: 'DIRECTORY' | 'SSO' | 'OWN';
  secondFactor: boolean;
  individualLogins: boolean;
  /** Someone can take over a user's duties without their password (Art. 14 VI). */
  delegation: boolean;
  storage: 'NONE' | 'SHA256_OR_BETTER' | 'SHA1' | 'MD5' | 'REVERSIBLE';
  salted: boolean;
  encryptedTransport: boolean;
  maxLength: number | null;
}

export type Risk = 'LENGTH_LIMIT' | 'SHA1' | 'MD5';

declare module '../../platform/database/database.ts' {
  interface Tables {
    declarations: Statement & { systemId: string; declaredBy: string | null; declaredAt: Date };
    riskAnalyses: {
      id: Generated<string>;
      systemId: string;
      risk: Risk;
      maxLength: number | null;
      /** Who declared the risk, and whom they stood in for. Neither decides it. */
      openedBy: string[];
      openedAt: Date;
      /** Null until security decides. */
      accepted: boolean | null;
      note: string | null;
      reviewOn: Day | null;
      decidedBy: string | null;
      decidedAt: Date | null;
      /** When a later declaration no longer had this risk. */
      closedAt: Date | null;
    };
  }
}

export type Declaration = Tables['declarations'];
export type RiskState = 'OPEN' | 'ACCEPTED' | 'REFUSED' | 'REVIEW_DUE';
export type RiskAnalysis = Selectable<Tables['riskAnalyses']> & { state: RiskState };
