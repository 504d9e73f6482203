import Rule from '@mui/icons-material/RuleOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { ProposalList, ProposalsCard } from './ProposalList.tsx';
import { ProposalPage } from './ProposalPage.tsx';
import { CatalogueProposalDocument, CatalogueProposalsDocument } from './proposals.generated.ts';

const permission = 'proposal:read';

export default {
  resources: [
    {
      name: 'propostas',
      permission,
      List: ProposalList,
      show: showPage({
        fetch: async (id) => (await request(CatalogueProposalDocument, { id })).catalogueProposal,
        Page: ProposalPage,
      }),
      fetch: async (list) => (await request(CatalogueProposalsDocument, list)).catalogueProposals,
    },
  ],
  menu: [{ to: '/propostas', permission, label: messages.proposals, Icon: Rule }],
  homeCards: [{ permission: 'proposal:decide', Card: ProposalsCard }],
} satisfies ConsoleFeature;
