import { defineEvent } from '../../platform/audit/event.ts';

export const dossierOpened = defineEvent<{ ofIncident: boolean }>({
  action: 'evidence.dossier-opened',
  label: { pt: 'Dossiê gerado', en: 'Dossier made' },
  sentence: ({ ofIncident }) =>
    ofIncident
      ? { pt: 'Dossiê de um incidente gerado.', en: 'Dossier of an incident made.' }
      : { pt: 'Dossiê da conta gerado.', en: 'Dossier of the account made.' },
});
