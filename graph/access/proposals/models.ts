export type { Proposal as CatalogueProposal } from '../../../core/access/proposals/tables.ts';
