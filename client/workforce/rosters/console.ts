import TableView from '@mui/icons-material/TableViewOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { NewRosterPage } from './NewRosterPage.tsx';
import { RosterList } from './RosterList.tsx';
import { RosterPage } from './RosterPage.tsx';
import { RosterDocument, RostersDocument } from './rosters.generated.ts';
import { rosterRows } from './RowTable.tsx';

const permission = 'roster:run';

export default {
  resources: [
    {
      name: 'planilhas',
      permission,
      List: RosterList,
      show: showPage({
        fetch: async (id) => (await request(RosterDocument, { id })).roster,
        Page: RosterPage,
        pollWhile: ({ state }) => state === 'RUNNING',
      }),
      fetch: async (variables) => (await request(RostersDocument, variables)).rosters,
    },
  ],
  related: [rosterRows],
  routes: [{ path: '/planilhas/nova', permission, Component: NewRosterPage }],
  menu: [{ to: '/planilhas', permission, label: messages.rosters, Icon: TableView }],
} satisfies ConsoleFeature;
