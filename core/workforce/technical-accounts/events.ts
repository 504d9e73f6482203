import { defineEvent } from '../../platform/audit/event.ts';
import { listed, quote, sentences } from '../../platform/common/text.ts';

export interface RegisterLine {
  purpose: string;
  responsible: string;
  system: string | null;
  consoleOnly: boolean;
  addresses: string[];
}

export const technicalSaved = defineEvent<RegisterLine & { isNew: boolean }>({
  action: 'technical.saved',
  label: { pt: 'Conta técnica cadastrada ou alterada', en: 'Technical account saved' },
  sentence: ({ isNew, purpose, responsible, system, consoleOnly, addresses }) =>
    sentences(
      isNew
        ? { pt: 'Conta técnica cadastrada.', en: 'Technical account registered.' }
        : { pt: 'Cadastro da conta técnica alterado.', en: 'Technical account changed.' },
      listed({ pt: 'Responsável', en: 'Responsible' }, [responsible]),
      listed({ pt: 'Sistema', en: 'System' }, system ? [system] : []),
      consoleOnly && { pt: 'Uso só pelo console.', en: 'Console only.' },
      listed({ pt: 'Endereços permitidos', en: 'Allowed addresses' }, addresses),
      quote({ pt: 'Finalidade', en: 'Purpose' }, purpose),
    ),
});

export const secretRotated = defineEvent({
  action: 'technical.secret-rotated',
  label: { pt: 'Segredo gerado', en: 'Secret generated' },
  sentence: () => ({
    pt: 'Novo segredo gerado e mostrado uma vez. O anterior não vale mais.',
    en: 'New secret generated and shown once. The earlier one no longer works.',
  }),
});

export const successorNeeded = defineEvent<{ names: string[] }>({
  action: 'technical.successor-needed',
  label: { pt: 'Responsável desligado', en: 'Responsible person left' },
  sentence: ({ names }) =>
    sentences(
      listed({ pt: 'Precisam de novo responsável', en: 'Need a new responsible person' }, names),
    ),
});
