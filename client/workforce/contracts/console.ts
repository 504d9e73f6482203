import Description from '@mui/icons-material/DescriptionOutlined';
import Event from '@mui/icons-material/EventOutlined';
import Key from '@mui/icons-material/KeyOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AwaitedStart } from '../ends/AwaitedStart.tsx';
import { LastDaysCard, WithoutContractCard } from './ContractCards.tsx';
import { ContractList } from './ContractList.tsx';
import { ContractPage } from './ContractPage.tsx';
import { ContractDocument, ContractsDocument, EngagementsDocument } from './contracts.generated.ts';
import { EngagementSection } from './EngagementSection.tsx';
import { LastDayList } from './LastDayList.tsx';
import { messages } from './messages.ts';
import { contractPeople } from './PeopleSection.tsx';
import { AttachDialog, OneCodeDialog } from './PersonDialogs.tsx';
import { ReadmitDialog } from './ReadmitDialog.tsx';

const permission = 'contract:read';

export default {
  resources: [
    {
      name: 'contratos',
      permission,
      List: ContractList,
      show: showPage({
        fetch: async (id) => {
          const { contract, unactivated } = await request(ContractDocument, { id });
          return { ...contract, unactivated: unactivated.total };
        },
        Page: ContractPage,
      }),
      fetch: async ({ filter: { state, ...filter }, ...page }) =>
        (
          await request(ContractsDocument, {
            ...page,
            filter: { ...filter, inForce: state ? state === 'inForce' : undefined },
          })
        ).contracts,
    },
    {
      name: 'ultimos-dias',
      permission,
      List: LastDayList,
      fetch: async ({ filter: { days, ...filter }, ...page }) =>
        (
          await request(EngagementsDocument, {
            ...page,
            filter: { ...filter, endsWithinDays: days ? Number(days) : undefined },
          })
        ).engagements,
    },
  ],
  related: [contractPeople],
  // Other roles reach a contract from an account's page.
  menu: [
    {
      to: '/contratos',
      permission: 'contract:manage',
      label: messages.contracts,
      Icon: Description,
    },
  ],
  homeCards: [
    { permission: 'contract:manage', Card: LastDaysCard },
    { permission: 'contract:manage', Card: WithoutContractCard },
  ],
  accountActions: [
    {
      action: 'ISSUE_ACTIVATION_CODE',
      label: messages.activation.one,
      Icon: Key,
      Dialog: OneCodeDialog,
    },
    {
      action: 'ATTACH_TO_CONTRACT',
      label: messages.attach.action,
      Icon: Event,
      Dialog: AttachDialog,
    },
    { action: 'READMIT', label: messages.readmit.action, Icon: Event, Dialog: ReadmitDialog },
  ],
  signInReasons: [{ Reason: AwaitedStart, first: true }],
  accountSections: [{ column: 'wide', Section: EngagementSection }],
} satisfies ConsoleFeature;
