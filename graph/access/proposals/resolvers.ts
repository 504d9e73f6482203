import { withdrawProposal } from '../../../core/access/proposals/close.ts';
import {
  decideProposal,
  previewProposal,
  roleToDecide,
} from '../../../core/access/proposals/decide.ts';
import { getProposal, listProposals } from '../../../core/access/proposals/proposals.ts';
import { proposeSystem } from '../../../core/access/proposals/propose.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    catalogueProposals: (_, request, context) => listProposals(context, request),
    catalogueProposal: (_, { id }, context) => getProposal(context, id),
    previewCatalogueProposal: (_, { id }, context) => previewProposal(context, id),
  },
  Mutation: {
    proposeSystem: (_, edit, context) => proposeSystem(context, edit),
    decideCatalogueProposal: (_, verdict, context) => decideProposal(context, verdict),
    withdrawCatalogueProposal: (_, { id }, context) => withdrawProposal(context, id),
  },
  CatalogueProposal: {
    systemName: ({ input }) => input.name,
    proposedBy: ({ proposedBy }, _, context) => loadOne(context, accountsById, proposedBy),
    closedBy: ({ closedBy }, _, context) => context.load(accountsById, closedBy),
    canDecide: (proposal, _, { actor }) =>
      proposal.state === 'PENDING' && !!roleToDecide(proposal, actor),
  },
};
