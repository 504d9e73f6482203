import { defineEvent } from '../../platform/audit/event.ts';

export const syncRequested = defineEvent({
  action: 'sync.requested',
  label: { pt: 'Sincronização pedida', en: 'Sync requested' },
  sentence: () => ({
    pt: 'Leitura completa do diretório pedida.',
    en: 'Full read of the directory requested.',
  }),
});
