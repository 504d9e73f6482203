import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { EnrolmentPage } from './EnrolmentPage.tsx';
import { OwnEnrolmentPage } from './OwnEnrolmentPage.tsx';
import { OWN_ENROLMENT_PATH, SecondFactorSection } from './SecondFactorSection.tsx';

export default {
  routes: [
    { path: '/segundo-fator', Component: EnrolmentPage },
    { path: OWN_ENROLMENT_PATH, Component: OwnEnrolmentPage },
  ],
  sections: [SecondFactorSection],
} satisfies PortalFeature;
