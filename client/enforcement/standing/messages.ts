import type { VerdictAnswer, WhoActs } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const answerNames = {
  PROVEN: { pt: 'Comprovado', en: 'Verified' },
  REMAINS: { pt: 'Resta acesso', en: 'Access remains' },
  UNCHECKED: { pt: 'Não conferido', en: 'Not checked' },
} as const satisfies Record<VerdictAnswer, Message>;

export const whoActsNames = {
  GUARITA: { pt: 'O Guarita cuida disto.', en: 'Guarita is seeing to it.' },
  HELPDESK: { pt: 'O atendimento de TI precisa agir.', en: 'Helpdesk must act.' },
  OWNER: { pt: 'O gestor do sistema precisa agir.', en: 'The system’s owner must act.' },
  DIRECTORY_ADMIN: {
    pt: 'Quem administra o diretório precisa agir.',
    en: 'The directory’s administrator must act.',
  },
  NOBODY: { pt: 'Não há o que fazer.', en: 'Nothing can be done about it.' },
} as const satisfies Record<WhoActs, Message>;

export const messages = {
  unchecked: { pt: 'Não foi possível conferir: {why}', en: 'Could not be checked: {why}' },
} as const satisfies Messages;
