import type { PortalFeature } from '../portal/feature.ts';
import { MySubstitutionsSection } from './MySubstitutionsSection.tsx';

export const substitutionsPortal: PortalFeature = { sections: [MySubstitutionsSection] };
