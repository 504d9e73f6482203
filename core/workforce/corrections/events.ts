import { defineEvent } from '../../platform/audit/event.ts';
import { sentences, type Text } from '../../platform/common/text.ts';

export const nameCorrected = defineEvent<{ from: string; to: string }>({
  action: 'person.name-corrected',
  label: { pt: 'Nome corrigido', en: 'Name corrected' },
  sentence: ({ from, to }) => ({
    pt: `Correção do nome, de “${from}” para “${to}”.`,
    en: `The name was corrected from “${from}” to “${to}”.`,
  }),
});

export const cpfConfirmed = defineEvent<Record<string, never>>({
  action: 'person.cpf-confirmed',
  label: { pt: 'CPF informado', en: 'CPF given' },
  sentence: () => ({
    pt: 'A conta não tinha CPF, e foi confirmada como a de uma pessoa do contrato.',
    en: 'The account had no CPF, and was confirmed as that of a person on the contract.',
  }),
});

export const correctionWritten = defineEvent<Record<string, never>>({
  action: 'person.correction-written',
  label: { pt: 'Correção gravada', en: 'Correction written' },
  sentence: () => ({
    pt: 'A correção do nome ou do CPF foi gravada no diretório.',
    en: 'The correction of the name or CPF was written to the directory.',
  }),
});

export const correctionDropped = defineEvent<{ why: Text }>({
  action: 'person.correction-dropped',
  label: { pt: 'Correção não gravada', en: 'Correction not written' },
  sentence: ({ why }) =>
    sentences(
      {
        pt: 'A correção do nome ou do CPF não foi gravada.',
        en: 'The correction of the name or CPF was not written.',
      },
      why,
    ),
});
