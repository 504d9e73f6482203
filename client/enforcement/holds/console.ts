import Block from '@mui/icons-material/Block';
import Pause from '@mui/icons-material/PauseCircleOutlined';
import Play from '@mui/icons-material/PlayCircleOutlined';
import { request } from '../../platform/api/request.ts';
import type { HoldFilter } from '../../platform/api/schema.generated.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { BlockDialog } from './BlockDialog.tsx';
import { BulkBlockPage } from './BulkBlockPage.tsx';
import { isLagging, isSettling } from './hold.ts';
import { AwaitingRecoveryCard, DirectoryLeftoversCard, UnverifiedCard } from './HoldCards.tsx';
import { HoldsInForce } from './HoldInForce.tsx';
import { HoldList } from './HoldList.tsx';
import { HoldsCsvDocument, HoldsDocument, ReceiptDocument } from './holds.generated.ts';
import { messages } from './messages.ts';
import { ReceiptPage } from './ReceiptPage.tsx';
import { ReleaseDialog, SuspendDialog } from './SuspensionDialogs.tsx';

const permission = 'hold:read';

/** The list's one "state" filter, in the API's terms. */
const views: Record<string, HoldFilter> = {
  active: { active: true },
  unverified: { unverified: true },
  released: { active: false },
};

export default {
  resources: [
    {
      name: 'bloqueios',
      permission,
      List: HoldList,
      show: showPage({
        fetch: async (id) => (await request(ReceiptDocument, { id })).hold,
        Page: ReceiptPage,
        pollWhile: (hold) => isSettling(hold) || isLagging(hold),
      }),
      toFilter: ({ view, ...filter }) => ({ ...filter, ...views[view] }),
      csv: HoldsCsvDocument,
      fetch: async (list) => (await request(HoldsDocument, list)).holds,
      fetchMany: async (ids) =>
        (await request(HoldsDocument, { filter: { ids }, perPage: ids.length })).holds.items,
    },
  ],
  routes: [{ path: '/bloqueios/em-lote', permission: 'hold:block', Component: BulkBlockPage }],
  menu: [{ to: '/bloqueios', permission, label: messages.holds, Icon: Block }],
  homeCards: [
    { permission, Card: UnverifiedCard },
    { permission: 'operations:manage', Card: DirectoryLeftoversCard },
    { permission: 'recovery:issue', Card: AwaitingRecoveryCard },
  ],
  signInReasons: [{ Reason: HoldsInForce }],
  accountActions: [
    {
      action: 'BLOCK',
      label: messages.block.action,
      Icon: Block,
      Dialog: BlockDialog,
      danger: true,
      urgent: true,
    },
    { action: 'SUSPEND', label: messages.suspend.action, Icon: Pause, Dialog: SuspendDialog },
    {
      action: 'RELEASE_SUSPENSION',
      label: messages.release.action,
      Icon: Play,
      Dialog: ReleaseDialog,
    },
  ],
} satisfies ConsoleFeature;
