import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { MyGrantsSection } from './MyGrantsSection.tsx';

export default { sections: [MyGrantsSection] } satisfies PortalFeature;
