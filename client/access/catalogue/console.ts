import Apps from '@mui/icons-material/AppsOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import {
  SystemDocument,
  SystemsDocument,
  type SystemDetailsFragment,
} from './catalogue.generated.ts';
import { messages } from './messages.ts';
import { SystemList } from './SystemList.tsx';
import { SystemPage } from './SystemPage.tsx';

const permission = 'catalogue:manage';

export default {
  resources: [
    {
      name: 'catalogo',
      permission,
      List: SystemList,
      show: showPage<SystemDetailsFragment>({
        fetch: async (id) => (await request(SystemDocument, { id })).system,
        Page: SystemPage,
      }),
      fetch: async (variables) => (await request(SystemsDocument, variables)).systems,
    },
  ],
  routes: [{ path: '/catalogo/novo', permission, Component: SystemPage }],
  menu: [{ to: '/catalogo', permission, label: messages.catalogue, Icon: Apps }],
} satisfies ConsoleFeature;
