import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { DossierPage } from './DossierPage.tsx';
import { EvidenceSection } from './EvidenceSection.tsx';
import { IncidentDossierButton } from './IncidentDossierButton.tsx';

export default {
  routes: [{ path: '/contas/:id/dossie', permission: 'audit:read', Component: DossierPage }],
  receiptActions: [{ permission: 'audit:read', Action: IncidentDossierButton }],
  accountSections: [{ column: 'narrow', Section: EvidenceSection }],
} satisfies ConsoleFeature;
