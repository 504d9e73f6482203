import { defineEvent } from '../audit/event.ts';
import type { Text } from '../common/text.ts';

export const accessDenied = defineEvent<{ permission: string; why: Text }>({
  action: 'access.denied',
  outcome: 'DENIED',
  label: { pt: 'Ação negada', en: 'Action denied' },
  sentence: ({ permission, why }) => ({
    pt: `Ação negada (${permission}): ${why.pt}`,
    en: `Action denied (${permission}): ${why.en}`,
  }),
});
