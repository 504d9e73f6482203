import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { ActivitySection } from './ActivitySection.tsx';

export default { sections: [ActivitySection] } satisfies PortalFeature;
