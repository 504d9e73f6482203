import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  passwords: { pt: 'Senhas', en: 'Passwords' },
  password: { pt: 'Senha', en: 'Password' },
  intro: {
    pt: 'Quem precisa trocar a senha, a começar pela que venceu primeiro (art. 8º).',
    en: 'Who has to change their password, starting with the first to expire (Art. 8).',
  },
  search: { pt: 'Nome ou login', en: 'Name or login' },
  expiry: { pt: 'Vencimento', en: 'Expiry' },
  alreadyDue: { pt: 'Já vencidas', en: 'Already expired' },
  within: { pt: 'Em até {count} dias', en: 'Within {count} days' },
  withoutMailbox: { pt: 'Sem e-mail', en: 'No mailbox' },
  empty: { pt: 'Nenhuma conta pessoal em uso.', en: 'No personal account is in use.' },
  noneSoon: {
    pt: 'Nenhuma senha venceu nem vence nos próximos {count} dias.',
    en: 'No password has expired or expires in the next {count} days.',
  },
  term: {
    valid: { pt: 'No prazo', en: 'Within its term' },
    due: { pt: 'Vencida, sem aviso', en: 'Expired, not notified' },
    notified: { pt: 'Vencida, com aviso', en: 'Expired, notified' },
    forced: { pt: 'Troca obrigatória', en: 'Must be changed' },
    unknown: { pt: 'Sem data de troca no diretório', en: 'No date of change in the directory' },
    expires: { pt: 'Vence em {at}', en: 'Expires on {at}' },
    expired: { pt: 'Venceu em {at}', en: 'Expired on {at}' },
    changeBy: { pt: 'Trocar até {at}', en: 'To be changed by {at}' },
    forcedHelp: {
      pt: 'A pessoa entra no Guarita com a senha atual e escolhe outra. Não precisa de código de recuperação.',
      en: 'The person signs in to Guarita with the present password and chooses another. No recovery code is needed.',
    },
  },
  toTell: {
    title: { pt: 'Avisar da troca de senha', en: 'To tell of a password change' },
    empty: {
      pt: 'Ninguém sem e-mail precisa trocar a senha.',
      en: 'Nobody without a mailbox has to change their password.',
    },
  },
  enforcement: {
    on: { pt: 'O prazo das senhas está sendo exigido', en: 'Password age is enforced' },
    off: { pt: 'O prazo das senhas não está sendo exigido', en: 'Password age is not enforced' },
    offHelp: {
      pt: 'Ninguém recebe lembrete nem aviso. A lista mostra quem seria afetado.',
      en: 'Nobody is reminded or notified. The list shows whom it would affect.',
    },
    counts: {
      pt: 'Vencidas: {due} (sem e-mail: {dueWithoutMailbox}). Vencem em até {days} dias: {dueSoon}.',
      en: 'Expired: {due} (with no mailbox: {dueWithoutMailbox}). Expiring within {days} days: {dueSoon}.',
    },
    start: { pt: 'Exigir o prazo', en: 'Enforce the term' },
    started: { pt: 'O prazo passou a ser exigido.', en: 'The term is enforced.' },
    notifies: {
      pt: '{count} pessoa com a senha vencida é avisada agora. | {count} pessoas com a senha vencida são avisadas agora.',
      en: '{count} person with an expired password is notified now. | {count} people with an expired password are notified now.',
    },
    throughRegistrar: {
      pt: '{count} não tem e-mail: o aviso aparece ao entrar e vai para o Gestor Cadastral. | {count} não têm e-mail: o aviso aparece ao entrar e vai para o Gestor Cadastral.',
      en: '{count} has no mailbox: the notice shows at sign-in and goes to the registrar. | {count} have no mailbox: the notice shows at sign-in and goes to the registrar.',
    },
    reminds: {
      pt: '{count} pessoa recebe um lembrete de que a senha está para vencer. | {count} pessoas recebem um lembrete de que a senha está para vencer.',
      en: '{count} person is reminded that their password will expire. | {count} people are reminded that their password will expire.',
    },
    forces: {
      pt: 'Quem é avisado tem dois dias úteis para trocar a senha. Depois, a troca é obrigatória (art. 8º, § 1º).',
      en: 'Whoever is notified has two business days to change the password. Then the change is forced (Art. 8 §1).',
    },
    stop: { pt: 'Deixar de exigir', en: 'Stop enforcing' },
    stopped: { pt: 'O prazo deixou de ser exigido.', en: 'The term is no longer enforced.' },
    withdraws: {
      pt: 'Os lembretes param e os avisos já dados são retirados. Se o prazo voltar a ser exigido, os dois dias úteis recomeçam.',
      en: 'Reminders stop and the notices already given are withdrawn. If the term is enforced again, the two business days start over.',
    },
    weakStays: {
      pt: 'Quem tem senha fraca continua obrigado a trocá-la (art. 13).',
      en: 'Whoever has a weak password must still change it (Art. 13).',
    },
  },
  counts: {
    title: { pt: 'Qualidade das senhas', en: 'Password quality' },
    intro: {
      pt: 'A senha é avaliada quando a pessoa entra no Guarita ou a troca, e só o resultado é guardado (art. 13). Quem tem senha fraca é avisado e obrigado a trocá-la.',
      en: 'A password is assessed when its owner signs in to Guarita or changes it, and only the verdict is kept (Art. 13). Whoever has a weak one is notified and made to change it.',
    },
    weak: { pt: 'Fracas', en: 'Weak' },
    sound: { pt: 'Adequadas', en: 'Sound' },
    neverAssessed: { pt: 'Nunca avaliadas', en: 'Never assessed' },
    due: { pt: 'Vencidas', en: 'Expired' },
    allUnits: { pt: 'Todas as unidades', en: 'All units' },
    noUnit: { pt: 'Sem unidade', en: 'No unit' },
  },
} as const satisfies Messages;
