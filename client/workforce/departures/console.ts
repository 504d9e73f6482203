import PersonOff from '@mui/icons-material/PersonOffOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { isChanging } from './departure.ts';
import { DepartureInForce } from './DepartureInForce.tsx';
import { DepartureList } from './DepartureList.tsx';
import { DeparturePage } from './DeparturePage.tsx';
import {
  DepartureDocument,
  DeparturesCsvDocument,
  DeparturesDocument,
} from './departures.generated.ts';
import { messages } from './messages.ts';
import { NoticeDialog } from './NoticeDialogs.tsx';
import { TimesPage } from './TimesPage.tsx';
import { ToConfirmCard } from './ToConfirmCard.tsx';

const permission = 'departure:read';

export default {
  resources: [
    {
      name: 'desligamentos',
      permission,
      List: DepartureList,
      show: showPage({
        fetch: async (id) => (await request(DepartureDocument, { id })).departure,
        Page: DeparturePage,
        pollWhile: isChanging,
      }),
      toFilter: (filter) => ({ ...filter, late: Boolean(filter.late) }),
      csv: DeparturesCsvDocument,
      fetch: async (list) => (await request(DeparturesDocument, list)).departures,
    },
  ],
  routes: [{ path: '/desligamentos/prazos', permission, Component: TimesPage }],
  menu: [{ to: '/desligamentos', permission, label: messages.departures, Icon: PersonOff }],
  homeCards: [{ permission: 'departure:settle', Card: ToConfirmCard }],
  signInReasons: [{ Reason: DepartureInForce, first: true }],
  accountActions: [
    {
      action: 'NOTIFY_DEPARTURE',
      label: messages.notice.action,
      Icon: PersonOff,
      Dialog: NoticeDialog,
      danger: true,
    },
  ],
} satisfies ConsoleFeature;
