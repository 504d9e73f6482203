import { defineEvent } from '../../platform/audit/event.ts';
import type { Text } from '../../platform/common/text.ts';

export const dossierOpened = defineEvent<{ ofIncident: boolean }>({
  action: 'evidence.dossier-opened',
  label: { pt: 'Dossiê gerado', en: 'Dossier made' },
  sentence: ({ ofIncident }) =>
    ofIncident
      ? { pt: 'Dossiê de um incidente gerado.', en: 'Dossier of an incident made.' }
      : { pt: 'Dossiê da conta gerado.', en: 'Dossier of the account made.' },
});

export const listExported = defineEvent<{ list: Text; rows: number }>({
  action: 'evidence.list-exported',
  label: { pt: 'Lista exportada', en: 'List exported' },
  sentence: ({ list, rows }) => ({
    pt: `Lista exportada: ${list.pt}. Linhas: ${rows}.`,
    en: `List exported: ${list.en}. Rows: ${rows}.`,
  }),
});
