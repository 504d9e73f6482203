import TableView from '@mui/icons-material/TableViewOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { NewRosterPage } from './NewRosterPage.tsx';
import { RosterList } from './RosterList.tsx';
import { RosterPage } from './RosterPage.tsx';
import { RostersDocument } from './rosters.generated.ts';

const permission = 'roster:run';

export default {
  resources: [
    {
      name: 'planilhas',
      permission,
      List: RosterList,
      fetch: async (variables) => (await request(RostersDocument, variables)).rosters,
    },
  ],
  routes: [
    { path: '/planilhas/nova', permission, Component: NewRosterPage },
    { path: '/planilhas/:id', permission, Component: RosterPage },
  ],
  menu: [{ to: '/planilhas', permission, label: messages.rosters, Icon: TableView }],
} satisfies ConsoleFeature;
