import { defineEvent } from '../../platform/audit/event.ts';
import { quote, sentences } from '../../platform/common/text.ts';

export const erasureOrdered = defineEvent<{ basis: string }>({
  action: 'account.erasure-ordered',
  label: { pt: 'Eliminação de dados pessoais determinada', en: 'Erasure of personal data ordered' },
  sentence: ({ basis }) =>
    sentences(
      {
        pt: 'Eliminação dos dados pessoais determinada.',
        en: 'Erasure of the personal data ordered.',
      },
      quote({ pt: 'Fundamento', en: 'Basis' }, basis),
    ),
});
