import CalendarMonth from '@mui/icons-material/CalendarMonthOutlined';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { CalendarPage } from './CalendarPage.tsx';
import { messages } from './messages.ts';

export default {
  routes: [{ path: '/calendario', permission: 'calendar:read', Component: CalendarPage }],
  // Other roles reach it from the passwords' page.
  menu: [
    { to: '/calendario', permission: 'unit:manage', label: messages.title, Icon: CalendarMonth },
  ],
} satisfies ConsoleFeature;
