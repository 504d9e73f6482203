import type { ConsoleFeature } from '../console/feature.ts';
import { DossierPage } from './DossierPage.tsx';
import { ErasableCard } from './ErasableCard.tsx';
import { EvidenceSection } from './EvidenceSection.tsx';

export const evidence: ConsoleFeature = {
  routes: [{ path: '/contas/:id/dossie', permission: 'audit:read', Component: DossierPage }],
  homeCards: [{ permission: 'account:erase', Card: ErasableCard }],
  accountSections: [{ column: 'narrow', Section: EvidenceSection }],
};
