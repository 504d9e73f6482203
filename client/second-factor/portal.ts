import type { PortalFeature } from '../portal/feature.ts';
import { EnrolmentPage, EnrolmentReminder } from './EnrolmentPage.tsx';

export const secondFactorPortal: PortalFeature = {
  routes: [{ path: '/segundo-fator', Component: EnrolmentPage }],
  sections: [EnrolmentReminder],
};
