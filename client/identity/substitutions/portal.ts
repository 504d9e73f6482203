import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { MySubstitutionsSection } from './MySubstitutionsSection.tsx';

export default { sections: [MySubstitutionsSection] } satisfies PortalFeature;
