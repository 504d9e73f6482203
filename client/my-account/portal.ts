import type { PortalFeature } from '../portal/feature.ts';
import { ActivitySection } from './ActivitySection.tsx';
import { CompromisePage } from './CompromisePage.tsx';

export const myAccountPortal: PortalFeature = {
  publicRoutes: [{ path: '/senha-comprometida', Component: CompromisePage }],
  sections: [ActivitySection],
};
