import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { ForgottenPasswordPage } from './ForgottenPasswordPage.tsx';
import { QuestionnaireSection } from './QuestionnaireSection.tsx';

export default {
  publicRoutes: [{ path: '/esqueci-a-senha', Component: ForgottenPasswordPage }],
  sections: [QuestionnaireSection],
} satisfies PortalFeature;
