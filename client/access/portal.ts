import type { PortalFeature } from '../portal/feature.ts';
import { MyGrantsSection, MyRequestsSection } from './MyAccess.tsx';

export const accessPortal: PortalFeature = { sections: [MyGrantsSection, MyRequestsSection] };
