import Inbox from '@mui/icons-material/InboxOutlined';
import VpnKey from '@mui/icons-material/VpnKeyOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { isSettling } from '../grants/grant.ts';
import { AskDialog } from './AskDialog.tsx';
import { messages } from './messages.ts';
import { DECIDING, requestFilterOf, RequestList } from './RequestList.tsx';
import { RequestPage } from './RequestPage.tsx';
import { AccessRequestDocument, AccessRequestsDocument } from './requests.generated.ts';
import { ToDecideCard } from './ToDecideCard.tsx';

const permission = 'access:read';

export default {
  resources: [
    {
      name: 'pedidos',
      permission,
      List: RequestList,
      show: showPage({
        fetch: async (id) => (await request(AccessRequestDocument, { id })).accessRequest,
        Page: RequestPage,
        pollWhile: ({ grant }) => isSettling(grant),
      }),
      toFilter: requestFilterOf,
      fetch: async (list) => (await request(AccessRequestsDocument, list)).accessRequests,
    },
  ],
  // Those who only ask on someone's behalf work from the account's page.
  menu: [{ to: '/pedidos', permission: DECIDING, label: messages.requests.title, Icon: Inbox }],
  homeCards: [{ permission: DECIDING, Card: ToDecideCard }],
  accountActions: [
    { action: 'REQUEST_ACCESS', label: messages.ask.action, Icon: VpnKey, Dialog: AskDialog },
  ],
} satisfies ConsoleFeature;
