import type { PortalFeature } from '../portal/feature.ts';
import { ChangePasswordSection } from './ChangePasswordSection.tsx';

export const passwordsPortal: PortalFeature = { sections: [ChangePasswordSection] };
