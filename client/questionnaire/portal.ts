import type { PortalFeature } from '../portal/feature.ts';
import { ForgottenPasswordPage } from './ForgottenPasswordPage.tsx';
import { QuestionnaireSection } from './QuestionnaireSection.tsx';

export const questionnairePortal: PortalFeature = {
  publicRoutes: [{ path: '/esqueci-a-senha', Component: ForgottenPasswordPage }],
  sections: [QuestionnaireSection],
};
