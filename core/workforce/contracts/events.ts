import { defineEvent } from '../../platform/audit/event.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import { NOTE, quote, sentences } from '../../platform/common/text.ts';

interface Named {
  /** From `titleOf`. */
  contract: string;
}

type TermChange = Named & { from: Day; to: Day; people: number; note: string | null };

export const contractCreated = defineEvent<Named & { startsOn: Day; endsOn: Day }>({
  action: 'contract.created',
  label: { pt: 'Contrato cadastrado', en: 'Contract created' },
  sentence: ({ contract, startsOn, endsOn }) => ({
    pt: `Contrato ${contract} cadastrado, de ${formatDay(startsOn)} a ${formatDay(endsOn)}.`,
    en: `Contract ${contract} created, from ${formatDay(startsOn)} to ${formatDay(endsOn)}.`,
  }),
});

export const contractCorrected = defineEvent<{ before: string; after: string }>({
  action: 'contract.corrected',
  label: { pt: 'Contrato corrigido', en: 'Contract corrected' },
  sentence: ({ before, after }) => ({
    pt: `Contrato corrigido de “${before}” para “${after}”.`,
    en: `Contract corrected from “${before}” to “${after}”.`,
  }),
});

export const contractAmended = defineEvent<TermChange>({
  action: 'contract.amended',
  label: { pt: 'Contrato prorrogado', en: 'Contract extended' },
  sentence: ({ contract, from, to, people, note }) =>
    sentences(
      {
        pt: `Contrato ${contract} prorrogado de ${formatDay(from)} para ${formatDay(to)}. Pessoas prorrogadas: ${people}.`,
        en: `Contract ${contract} extended from ${formatDay(from)} to ${formatDay(to)}. People extended: ${people}.`,
      },
      quote(NOTE, note),
    ),
});

export const contractEnded = defineEvent<TermChange>({
  action: 'contract.ended',
  label: { pt: 'Contrato encerrado', en: 'Contract ended' },
  sentence: ({ contract, from, to, people, note }) =>
    sentences(
      {
        pt: `Contrato ${contract} encerrado em ${formatDay(to)}, em vez de ${formatDay(from)}. Pessoas que saem: ${people}.`,
        en: `Contract ${contract} ends on ${formatDay(to)} instead of ${formatDay(from)}. People who leave: ${people}.`,
      },
      quote(NOTE, note),
    ),
});

export const personEngaged = defineEvent<
  Named & { lastDay: Day; before: (Named & { lastDay: Day }) | null }
>({
  action: 'engagement.set',
  label: { pt: 'Vínculo com contrato definido', en: 'Engagement set' },
  sentence: ({ contract, lastDay, before }) =>
    sentences(
      {
        pt: `No contrato ${contract} até ${formatDay(lastDay)}.`,
        en: `On contract ${contract} until ${formatDay(lastDay)}.`,
      },
      before && {
        pt: `Antes: ${before.contract}, até ${formatDay(before.lastDay)}.`,
        en: `Before: ${before.contract}, until ${formatDay(before.lastDay)}.`,
      },
    ),
});

export const engagementLapsed = defineEvent({
  action: 'engagement.lapsed',
  label: { pt: 'Vínculo com contrato encerrado', en: 'Engagement ended' },
  sentence: () => ({
    pt: 'O vínculo com o contrato terminou. O acesso continua, porque a conta passou a ser de outro tipo.',
    en: 'The engagement ended. Access goes on, because the account has become another kind.',
  }),
});

export const personRegistered = defineEvent<{ returning: boolean }>({
  action: 'person.registered',
  label: { pt: 'Pessoa cadastrada', en: 'Person registered' },
  sentence: ({ returning }) =>
    returning
      ? {
          pt: 'Pessoa cadastrada de novo: mesma identidade, sem os acessos de antes.',
          en: 'Person registered again: the same identity, with none of the old access.',
        }
      : { pt: 'Pessoa cadastrada, sem nenhum acesso.', en: 'Person registered, with no access.' },
});

export const activationCodeIssued = defineEvent({
  action: 'person.activation-code-issued',
  label: { pt: 'Código de ativação emitido', en: 'Activation code issued' },
  sentence: () => ({ pt: 'Código de ativação emitido.', en: 'Activation code issued.' }),
});

export const personReadmitted = defineEvent<{ identityCheck: string }>({
  action: 'person.readmitted',
  label: { pt: 'Pessoa readmitida', en: 'Person readmitted' },
  sentence: ({ identityCheck }) =>
    sentences(
      { pt: 'Readmissão autorizada.', en: 'Readmission authorized.' },
      quote({ pt: 'Conferência de identidade', en: 'Identity check' }, identityCheck),
    ),
});
