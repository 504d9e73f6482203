import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { MyRequestsSection } from './MyRequestsSection.tsx';

export default { sections: [MyRequestsSection] } satisfies PortalFeature;
