import CalendarMonth from '@mui/icons-material/CalendarMonthOutlined';
import type { ConsoleFeature } from '../console/feature.ts';
import { CalendarPage } from './CalendarPage.tsx';
import { messages } from './messages.ts';

export const calendar: ConsoleFeature = {
  routes: [{ path: '/calendario', permission: 'calendar:read', Component: CalendarPage }],
  // Other roles reach it from the passwords' page.
  menu: [
    { to: '/calendario', permission: 'unit:manage', label: messages.title, Icon: CalendarMonth },
  ],
};
