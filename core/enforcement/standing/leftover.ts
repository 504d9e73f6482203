import { sentences, type Text } from '../../platform/common/text.ts';

/** Something that a person can still use. */
export interface Leftover {
  kind: 'ENTRY' | 'GROUP' | 'NESTED_GROUP';
  /** The entry id of the account or group. */
  id: string;
  name: string;
  why: Text;
  whoActs: 'GUARITA' | 'HELPDESK' | 'OWNER' | 'DIRECTORY_ADMIN' | 'NOBODY';
}

export const WHY = {
  pending: {
    pt: 'A alteração ainda não chegou ao diretório.',
    en: 'The change has not reached the directory yet.',
  },
  outside: {
    pt: 'A entrada foi movida para fora da base de pessoas.',
    en: 'The entry was moved out of the people base.',
  },
  sameCpf: {
    pt: 'É outra conta com o mesmo CPF, e ainda pode entrar.',
    en: 'It is another account with the same CPF, and can still sign in.',
  },
  mayNotAsk: {
    pt: 'O diretório não diz se aplica o bloqueio: a conta de serviço precisa do direito de comparar userPassword.',
    en: 'The directory does not say whether it enforces the bar: the service account needs the right to compare userPassword.',
  },
  through: (group: string): Text => ({ pt: `por meio de ${group}`, en: `through ${group}` }),
  rule: (url: string): Text => ({
    pt: `O grupo inclui a pessoa pela regra ${url}.`,
    en: `The group includes the person by the rule ${url}.`,
  }),
  attribute: (value: string): Text => ({
    pt: `A própria entrada aponta para o grupo, com ${value}.`,
    en: `The entry itself points to the group, with ${value}.`,
  }),
};

export const WHO_ACTS: Record<Leftover['whoActs'], Text> = {
  GUARITA: { pt: 'O Guarita cuida disto.', en: 'Guarita is seeing to it.' },
  HELPDESK: { pt: 'O atendimento de TI precisa agir.', en: 'Helpdesk must act.' },
  OWNER: { pt: 'O gestor do sistema precisa agir.', en: 'The system’s owner must act.' },
  DIRECTORY_ADMIN: {
    pt: 'Quem administra o diretório precisa agir.',
    en: 'The directory’s administrator must act.',
  },
  NOBODY: { pt: 'Não há o que fazer.', en: 'Nothing can be done about it.' },
};

/** One line for a receipt, an export or an email. */
export function describeLeftover({ kind, name, why, whoActs }: Leftover): Text {
  const stop = kind === 'NESTED_GROUP' ? '.' : '';
  return sentences(
    { pt: `${name}: ${why.pt}${stop}`, en: `${name}: ${why.en}${stop}` },
    WHO_ACTS[whoActs],
  );
}
