import { defineEvent } from '../../platform/audit/event.ts';
import type { Text } from '../../platform/common/text.ts';
import type { CodeKind } from './codes.ts';

const NAMES: Record<CodeKind, Text> = {
  recovery: { pt: 'recuperação', en: 'Recovery' },
  activation: { pt: 'ativação', en: 'Activation' },
  enrolment: { pt: 'cadastro', en: 'Enrolment' },
};

export const codeLapsed = defineEvent<{ kind: CodeKind }>({
  action: 'code.lapsed',
  outcome: 'FAILED',
  label: { pt: 'Código sem efeito', en: 'Code no longer counts' },
  sentence: ({ kind }) => ({
    pt: `Código de ${NAMES[kind].pt} recusado: quem o emitiu já não poderia emiti-lo.`,
    en: `${NAMES[kind].en} code refused: its issuer could not issue it now.`,
  }),
});
