import { defineEvent } from '../../platform/audit/event.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Counts } from './tables.ts';

export const rosterCompared = defineEvent<{ contract: string; lines: number }>({
  action: 'roster.compared',
  label: { pt: 'Planilha comparada', en: 'Roster compared' },
  sentence: ({ contract, lines }) => ({
    pt: `Planilha comparada com o contrato ${contract}, sem alterar nada. Linhas: ${lines}.`,
    en: `Roster compared with contract ${contract}, changing nothing. Lines: ${lines}.`,
  }),
});

export const rosterConfirmed = defineEvent<{ contract: string; counts: Counts }>({
  action: 'roster.confirmed',
  label: { pt: 'Planilha confirmada', en: 'Roster confirmed' },
  sentence: ({ contract, counts }) => ({
    pt: `Planilha do contrato ${contract} confirmada. Saídas: ${counts.LEFT}. Entradas: ${counts.NEW}. Alterações: ${counts.CHANGED}.`,
    en: `Roster of contract ${contract} confirmed. Departures: ${counts.LEFT}. Arrivals: ${counts.NEW}. Changes: ${counts.CHANGED}.`,
  }),
});

export const rosterEnded = defineEvent<{
  contract: string;
  done: number;
  refused: number;
  stopReason: Text | null;
}>({
  action: 'roster.ended',
  label: { pt: 'Execução de planilha encerrada', en: 'Roster run ended' },
  sentence: ({ contract, done, refused, stopReason }) =>
    sentences(
      {
        pt: `Execução da planilha do contrato ${contract} encerrada. Linhas registradas: ${done}. Recusadas: ${refused}.`,
        en: `The run of contract ${contract}’s roster ended. Rows recorded: ${done}. Refused: ${refused}.`,
      },
      stopReason,
    ),
});

export const rosterAnswered = defineEvent<{ contract: string; answers: number }>({
  action: 'roster.answered',
  label: { pt: 'Leitura de planilha esclarecida', en: 'Roster reading settled' },
  sentence: ({ contract, answers }) => ({
    pt: `Perguntas sobre como ler uma planilha do contrato ${contract} respondidas: ${answers}.`,
    en: `Questions answered about how to read a roster of contract ${contract}: ${answers}.`,
  }),
});
