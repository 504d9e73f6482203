import type { PortalFeature } from '../portal/feature.ts';
import { EnrolmentPage } from './EnrolmentPage.tsx';
import { OwnEnrolmentPage } from './OwnEnrolmentPage.tsx';
import { OWN_ENROLMENT_PATH, SecondFactorSection } from './SecondFactorSection.tsx';

export const secondFactorPortal: PortalFeature = {
  routes: [
    { path: '/segundo-fator', Component: EnrolmentPage },
    { path: OWN_ENROLMENT_PATH, Component: OwnEnrolmentPage },
  ],
  sections: [SecondFactorSection],
};
