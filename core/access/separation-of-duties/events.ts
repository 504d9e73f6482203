import { defineEvent } from '../../platform/audit/event.ts';
import { quote, sentences, type Text } from '../../platform/common/text.ts';

export interface Pair {
  first: Text;
  second: Text;
  reason: string;
}

function about({ first, second, reason }: Pair, what: Text): Text {
  return sentences(
    {
      pt: `Conflito entre ${first.pt} e ${second.pt}: ${what.pt}.`,
      en: `Conflict between ${first.en} and ${second.en}: ${what.en}.`,
    },
    quote({ pt: 'Motivo', en: 'Reason' }, reason),
  );
}

export const conflictCreated = defineEvent<Pair>({
  action: 'duties.conflict-created',
  label: { pt: 'Conflito de funções criado', en: 'Duty conflict created' },
  sentence: (pair) => about(pair, { pt: 'regra criada', en: 'rule created' }),
});

export const conflictDeleted = defineEvent<Pair>({
  action: 'duties.conflict-deleted',
  label: { pt: 'Conflito de funções excluído', en: 'Duty conflict deleted' },
  sentence: (pair) => about(pair, { pt: 'regra excluída', en: 'rule deleted' }),
});

export const exceptionGranted = defineEvent<Pair & { until: string }>({
  action: 'duties.exception-granted',
  label: { pt: 'Exceção de conflito concedida', en: 'Duty exception granted' },
  sentence: ({ until, ...pair }) =>
    about(pair, { pt: `exceção até ${until}`, en: `exception until ${until}` }),
});
