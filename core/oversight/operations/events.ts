import { defineEvent } from '../../platform/audit/event.ts';

export const retryRequested = defineEvent<{ count: number }>({
  action: 'operations.retried',
  label: { pt: 'Nova tentativa pedida', en: 'Retry requested' },
  sentence: ({ count }) => ({
    pt: `Nova tentativa pedida. Tarefas: ${count}.`,
    en: `Retry requested. Tasks: ${count}.`,
  }),
});
