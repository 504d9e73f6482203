import Apartment from '@mui/icons-material/ApartmentOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { UnitList } from './UnitList.tsx';
import { UnitsDocument } from './units.generated.ts';

const permission = 'unit:manage';

export default {
  resources: [
    {
      name: 'unidades',
      permission,
      List: UnitList,
      fetch: async (variables) => (await request(UnitsDocument, variables)).units,
    },
  ],
  menu: [{ to: '/unidades', permission, label: messages.units, Icon: Apartment }],
} satisfies ConsoleFeature;
