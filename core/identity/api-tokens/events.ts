import { defineEvent } from '../../platform/audit/event.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { TokenScope } from './tables.ts';

const ABILITIES: Record<TokenScope, Text> = {
  BLOCK: { pt: 'bloquear', en: 'block' },
  DEPARTURE: { pt: 'comunicar desligamentos', en: 'give notice of departures' },
};

export const tokenCreated = defineEvent<{
  name: string;
  scopes: TokenScope[];
  unitCode: string | null;
  lastDay: Day;
}>({
  action: 'token.created',
  label: { pt: 'Token de API criado', en: 'API token created' },
  sentence({ name, scopes, unitCode, lastDay }) {
    const may = (language: keyof Text): string =>
      scopes.map((scope) => ABILITIES[scope][language]).join(', ');
    return {
      pt: `Token “${name}” criado para ${may('pt')} (${unitCode ?? 'nacional'}), até ${formatDay(lastDay)}.`,
      en: `Token “${name}” created to ${may('en')} (${unitCode ?? 'national'}), until ${formatDay(lastDay)}.`,
    };
  },
});

export const tokenRevoked = defineEvent<{ name: string }>({
  action: 'token.revoked',
  label: { pt: 'Token de API revogado', en: 'API token revoked' },
  sentence: ({ name }) => ({ pt: `Token “${name}” revogado.`, en: `Token “${name}” revoked.` }),
});
