import Apps from '@mui/icons-material/AppsOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { SystemsDocument } from './catalogue.generated.ts';
import { messages } from './messages.ts';
import { SystemList } from './SystemList.tsx';
import { SystemForm, SystemPage } from './SystemPage.tsx';

const permission = 'catalogue:manage';

export default {
  resources: [
    {
      name: 'catalogo',
      permission,
      List: SystemList,
      fetch: async (variables) => (await request(SystemsDocument, variables)).systems,
    },
  ],
  routes: [
    { path: '/catalogo/novo', permission, Component: SystemForm },
    { path: '/catalogo/:id', permission, Component: SystemPage },
  ],
  menu: [{ to: '/catalogo', permission, label: messages.catalogue, Icon: Apps }],
} satisfies ConsoleFeature;
