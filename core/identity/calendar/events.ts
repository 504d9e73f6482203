import { defineEvent } from '../../platform/audit/event.ts';
import { formatDay } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Closure } from './closures.ts';

const about =
  (what: Text) =>
  ({ name, firstDay, lastDay, unitCode, yearly }: Closure): Text => {
    const days = [...new Set([firstDay, lastDay])].map(formatDay).join(' – ');
    return {
      pt: `“${name}” (${days}${yearly ? ', todo ano' : ''}, ${unitCode ?? 'todas as unidades'}) ${what.pt}.`,
      en: `“${name}” (${days}${yearly ? ', every year' : ''}, ${unitCode ?? 'every unit'}) ${what.en}.`,
    };
  };

export const closureAdded = defineEvent<Closure>({
  action: 'calendar.closure-added',
  label: { pt: 'Dia sem expediente incluído', en: 'Closure added' },
  sentence: about({ pt: 'incluído no calendário', en: 'added to the calendar' }),
});

export const closureDeleted = defineEvent<Closure>({
  action: 'calendar.closure-deleted',
  label: { pt: 'Dia sem expediente excluído', en: 'Closure deleted' },
  sentence: about({ pt: 'excluído do calendário', en: 'deleted from the calendar' }),
});
