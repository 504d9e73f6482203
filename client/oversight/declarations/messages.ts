import type {
  Authentication,
  PasswordStorage,
  RiskState,
} from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Declarações', en: 'Declarations' },
  intro: {
    pt: 'O que cada gestor declara sobre a autenticação do seu sistema (arts. 9º, § 2º, 14 e 15). O Guarita registra, e não confere.',
    en: 'What each owner declares about their system’s sign-in (Arts. 9 §2, 14 and 15). Guarita records it, and does not check it.',
  },
  empty: {
    pt: 'Nenhum sistema do catálogo está ao seu alcance.',
    en: 'No system of the catalogue is in your scope.',
  },
  waiting: { pt: 'Sistemas com pendência', en: 'Systems needing attention' },
  noneWaiting: { pt: 'Todos estão declarados e em dia.', en: 'All are declared and in order.' },
  declaration: { pt: 'Declaração', en: 'Declaration' },
  undeclared: { pt: 'Sem declaração', en: 'Undeclared' },
  needsOwner: { pt: 'Precisa de gestor', en: 'Needs an owner' },
  declare: { pt: 'Declarar', en: 'Declare' },
  declared: { pt: 'Declaração salva.', en: 'Declaration saved.' },
  declaredAt: { pt: 'Declarado em {at}', en: 'Declared on {at}' },
  lacks: { pt: 'Falta: {features}.', en: 'Lacks: {features}.' },
  authentication: { pt: 'Autenticação', en: 'Authentication' },
  storage: { pt: 'Como guarda as senhas', en: 'How it stores passwords' },
  maxLength: {
    pt: 'Limite de tamanho da senha, se houver',
    en: 'Limit on a password’s length, if any',
  },
  wholeNumber: { pt: 'Digite só o número.', en: 'Type only the number.' },
  opensRisk: {
    pt: 'Um limite de tamanho, MD5 ou SHA-1 abre uma análise de risco, que a Segurança da Informação decide.',
    en: 'A length limit, MD5 or SHA-1 opens a risk analysis, which Information Security decides.',
  },
  risks: { pt: 'Análises de risco', en: 'Risk analyses' },
  decide: { pt: 'Decidir', en: 'Decide' },
  decideTitle: { pt: 'Decidir a análise de risco', en: 'Decide the risk analysis' },
  decision: { pt: 'Decisão', en: 'Decision' },
  accept: { pt: 'Aceitar o risco', en: 'Accept the risk' },
  refuse: { pt: 'Recusar: o sistema precisa mudar', en: 'Refuse: the system must change' },
  grounds: { pt: 'Análise e fundamento', en: 'Analysis and grounds' },
  reviewOn: { pt: 'Data da revisão', en: 'Review date' },
  review: { pt: 'Revisão em {day}.', en: 'Review on {day}.' },
  lapses: {
    pt: 'Passada a data da revisão, a análise volta a esperar uma decisão.',
    en: 'After the review date, the analysis awaits a decision again.',
  },
  decided: { pt: 'Decisão registrada.', en: 'Decision recorded.' },
} as const satisfies Messages;

export const featureNames = {
  individualLogins: { pt: 'Logins individuais', en: 'Individual logins' },
  secondFactor: { pt: 'Segundo fator', en: 'Second factor' },
  delegation: {
    pt: 'Substituição sem a senha do titular',
    en: 'Standing in without the holder’s password',
  },
  encryptedTransport: { pt: 'Tráfego cifrado', en: 'Encrypted transport' },
  salted: { pt: 'Salt no hash', en: 'Salt in the hash' },
} as const satisfies Messages;

export const authenticationNames = {
  DIRECTORY: { pt: 'Senha do diretório', en: 'The directory’s password' },
  SSO: { pt: 'Autenticação única (SSO)', en: 'Single sign-on' },
  OWN: { pt: 'Mecanismo próprio', en: 'Its own mechanism' },
} as const satisfies Record<Authentication, Message>;

export const storageNames = {
  NONE: { pt: 'Não guarda senhas', en: 'Stores no password' },
  SHA256_OR_BETTER: { pt: 'SHA-256 ou superior', en: 'SHA-256 or better' },
  SHA1: { pt: 'SHA-1', en: 'SHA-1' },
  MD5: { pt: 'MD5', en: 'MD5' },
  REVERSIBLE: { pt: 'Em claro ou reversível', en: 'Clear or reversible' },
} as const satisfies Record<PasswordStorage, Message>;

export const riskStateNames = {
  OPEN: { pt: 'Risco a decidir', en: 'Risk to decide' },
  ACCEPTED: { pt: 'Risco aceito', en: 'Risk accepted' },
  REFUSED: { pt: 'Risco recusado', en: 'Risk refused' },
  REVIEW_DUE: { pt: 'Risco a rever', en: 'Risk to review' },
} as const satisfies Record<RiskState, Message>;
