import type { ColumnType, Generated, Selectable } from 'kysely';
import type { Tables } from '../../platform/database/database.ts';
import type { SystemInput } from '../catalogue/edit.ts';

export type ProposalState = 'PENDING' | 'APPROVED' | 'REFUSED' | 'WITHDRAWN' | 'SUPERSEDED';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Edits of the catalogue that need security. A system has at most one pending. */
    catalogueProposals: {
      id: Generated<string>;
      /** Null for a new system. */
      systemId: string | null;
      input: ColumnType<SystemInput, string, never>;
      /** The system's version when the edit was proposed. */
      version: string | null;
      justification: string;
      proposedBy: string;
      /** The admin whose role the proposer used as a substitute. */
      holderId: string | null;
      /** The proposer, and everyone they stood in for. */
      partyIds: string[];
      proposedAt: Date;
      state: Generated<ProposalState>;
      closedBy: string | null;
      closedAt: Date | null;
      note: string | null;
    };
  }
}

export type Proposal = Selectable<Tables['catalogueProposals']>;
