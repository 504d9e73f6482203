import type { SubstitutionEnd, SubstitutionState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const stateNames = {
  SCHEDULED: { pt: 'Agendada', en: 'Scheduled' },
  ACTIVE: { pt: 'Em vigor', en: 'In force' },
  ENDED: { pt: 'Encerrada', en: 'Ended' },
} as const satisfies Record<SubstitutionState, Message>;

export const endReasons = {
  PERIOD_OVER: { pt: 'Fim do período', en: 'End of the period' },
  ENDED_EARLY: { pt: 'Antes do prazo', en: 'Early' },
  ROLE_LOST: { pt: 'O titular perdeu o papel', en: 'The holder lost the role' },
  HOLDER_BARRED: { pt: 'Titular bloqueado ou desativado', en: 'Holder blocked or disabled' },
  HOLDER_LEFT: { pt: 'Titular desligado', en: 'The holder left' },
  SUBSTITUTE_BARRED: {
    pt: 'Substituto bloqueado ou desativado',
    en: 'Substitute blocked or disabled',
  },
  SUBSTITUTE_LEFT: { pt: 'Substituto desligado', en: 'The substitute left' },
} as const satisfies Record<SubstitutionEnd, Message>;

export const messages = {
  title: { pt: 'Substituições', en: 'Substitutions' },
  intro: {
    pt: 'Quem atua no lugar de quem, com a própria senha (art. 14, VI).',
    en: 'Who stands in for whom, with their own password (Art. 14 VI).',
  },
  empty: {
    pt: 'Ninguém nomeou substituto ainda. Cada titular nomeia o seu em “Minha conta”.',
    en: 'Nobody has named a substitute yet. Each holder names theirs in “My account”.',
  },
  noneOfMine: {
    pt: 'Vai se afastar? Nomeie quem atua no seu lugar, sem emprestar a sua senha.',
    en: 'Going on leave? Name someone to act in your place, without lending your password.',
  },
  holder: { pt: 'Titular', en: 'Holder' },
  substitute: { pt: 'Substituto', en: 'Substitute' },
  period: { pt: 'Período', en: 'Period' },
  days: { pt: '{from} a {to}', en: '{from} to {to}' },
  standsInForMe: { pt: '{name} substitui você', en: '{name} stands in for you' },
  iStandIn: { pt: 'Você substitui {name}', en: 'You stand in for {name}' },
  pair: { pt: '{substitute} no lugar de {holder}', en: '{substitute} in place of {holder}' },
  onBehalfOf: { pt: 'em nome de {name}', en: 'on behalf of {name}' },
  name: { pt: 'Nomear substituto', en: 'Name a substitute' },
  named: { pt: 'Substituto nomeado.', en: 'Substitute named.' },
  login: { pt: 'Login do substituto', en: 'Substitute’s login' },
  loginHelp: {
    pt: 'Por inteiro, como a pessoa digita para entrar.',
    en: 'In full, as the person types it to sign in.',
  },
  firstDay: { pt: 'Primeiro dia', en: 'First day' },
  longest: { pt: 'No máximo 90 dias.', en: '90 days at most.' },
  actsAsSelf: {
    pt: 'A pessoa atua com a própria senha e o próprio segundo fator, e a auditoria registra os dois nomes.',
    en: 'The person acts with their own password and second factor, and the trail records both names.',
  },
  needsCode: {
    pt: 'Se ela não tem segundo fator, precisa de um código de cadastro da Segurança da Informação ou da administração do Guarita.',
    en: 'If they have no second factor, they need an enrolment code from Information Security or Guarita’s admin.',
  },
  keepsRole: {
    pt: 'Você continua com os seus papéis, e os dois recebem os e-mails deles.',
    en: 'You keep your roles, and you both get their mail.',
  },
  end: { pt: 'Encerrar', en: 'End' },
  endTitle: { pt: 'Encerrar substituição', en: 'End the substitution' },
  endEffect: {
    pt: '{name} perde agora o papel {role}, e os dois são avisados por e-mail.',
    en: '{name} loses the role {role} now, and both are told by mail.',
  },
  ended: { pt: 'Substituição encerrada.', en: 'Substitution ended.' },
} as const satisfies Messages;
