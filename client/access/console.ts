import Inbox from '@mui/icons-material/InboxOutlined';
import VpnKey from '@mui/icons-material/VpnKeyOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { AccessRequestsDocument, GrantsDocument } from './access.generated.ts';
import { MySystemsCard, ToDecideCard } from './AccessCards.tsx';
import { AccessSection } from './AccessSection.tsx';
import { AskDialog } from './AskDialog.tsx';
import { grantFilterOf, GrantList } from './GrantList.tsx';
import { messages } from './messages.ts';
import { DECIDING, requestFilterOf, RequestList } from './RequestList.tsx';
import { RequestPage } from './RequestPage.tsx';

const permission = 'access:read';

export const access: ConsoleFeature = {
  resources: [
    {
      name: 'pedidos',
      permission,
      List: RequestList,
      fetch: async (variables) =>
        (
          await request(AccessRequestsDocument, {
            ...variables,
            filter: requestFilterOf(variables.filter),
          })
        ).accessRequests,
    },
    {
      name: 'acessos',
      permission,
      List: GrantList,
      fetch: async (variables) =>
        (await request(GrantsDocument, { ...variables, filter: grantFilterOf(variables.filter) }))
          .grants,
    },
  ],
  routes: [{ path: '/pedidos/:id', permission, Component: RequestPage }],
  // Those who only ask on someone's behalf work from the account's page.
  menu: [
    { to: '/pedidos', permission: DECIDING, label: messages.requests.title, Icon: Inbox },
    {
      to: '/acessos',
      permission: ['access:revoke', 'audit:read'],
      label: messages.grants.title,
      Icon: VpnKey,
    },
  ],
  homeCards: [
    { permission: DECIDING, Card: ToDecideCard },
    { permission: 'access:decide', Card: MySystemsCard },
  ],
  accountActions: [
    { action: 'REQUEST_ACCESS', label: messages.ask.action, Icon: VpnKey, Dialog: AskDialog },
  ],
  accountSections: [{ column: 'wide', Section: AccessSection }],
};
