import SwapHoriz from '@mui/icons-material/SwapHorizOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { RequestDialog } from './TransferDialogs.tsx';
import { IncomingCard, TransferList } from './TransferList.tsx';
import { TransfersDocument } from './transfers.generated.ts';

const permission = 'contract:manage';

export default {
  resources: [
    {
      name: 'transferencias',
      permission: 'contract:read',
      List: TransferList,
      fetch: async (variables) => (await request(TransfersDocument, variables)).transfers,
    },
  ],
  menu: [{ to: '/transferencias', permission, label: messages.transfers, Icon: SwapHoriz }],
  homeCards: [{ permission, Card: IncomingCard }],
  accountActions: [
    {
      action: 'REQUEST_TRANSFER',
      label: messages.request.action,
      Icon: SwapHoriz,
      Dialog: RequestDialog,
    },
  ],
} satisfies ConsoleFeature;
