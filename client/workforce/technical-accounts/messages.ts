import type { SecretState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Contas técnicas', en: 'Technical accounts' },
  one: { pt: 'Conta técnica', en: 'Technical account' },
  intro: {
    pt: 'Contas de aplicações (art. 9º, § 1º) e de equipamentos (art. 8º, § 3º), com segredo trocado todo ano.',
    en: 'Accounts of applications (Art. 9 §1) and equipment (Art. 8 §3), whose secret changes yearly.',
  },
  empty: {
    pt: 'Nenhuma ainda. A Segurança da Informação cria uma para cada aplicação ou equipamento.',
    en: 'None yet. Information Security creates one for each application or device.',
  },
  waiting: { pt: 'Contas técnicas com pendência', en: 'Technical accounts needing attention' },
  noneWaiting: { pt: 'Todas estão em dia.', en: 'All are in order.' },
  create: { pt: 'Nova conta técnica', en: 'New technical account' },
  submit: { pt: 'Criar conta', en: 'Create account' },
  created: {
    pt: 'A conta é criada no diretório sem segredo e sem grupos. Em seguida, gere o segredo.',
    en: 'The account is created in the directory with no secret and no group. Then generate its secret.',
  },
  edit: { pt: 'Editar cadastro', en: 'Edit register' },
  saved: { pt: 'Cadastro salvo.', en: 'Register saved.' },
  name: { pt: 'Nome da aplicação ou do equipamento', en: 'Name of the application or device' },
  kind: { pt: 'Tipo', en: 'Kind' },
  purpose: { pt: 'Finalidade', en: 'Purpose' },
  purposeHelp: {
    pt: 'O que para se a conta for bloqueada. Quem for bloqueá-la lê isto.',
    en: 'What stops if the account is blocked. Whoever is about to block it reads this.',
  },
  responsible: { pt: 'Responsável', en: 'Responsible person' },
  needsResponsible: { pt: 'Precisa de responsável', en: 'Needs a responsible person' },
  use: { pt: 'Uso permitido', en: 'Allowed use' },
  consoleOnly: { pt: 'Só pelo console', en: 'Console only' },
  addresses: { pt: 'Endereços permitidos', en: 'Allowed addresses' },
  addressesHelp: {
    pt: 'IPv4, IPv6 ou faixas, como 10.1.2.0/24, separados por espaço.',
    en: 'IPv4, IPv6 or ranges, such as 10.1.2.0/24, separated by spaces.',
  },
  onlyRecords: {
    pt: 'O Guarita só registra esta restrição: quem a aplica é o equipamento. Ele aponta outros endereços quando o diretório os informa.',
    en: 'Guarita only records this restriction: the device enforces it. It reports other addresses when the directory gives them.',
  },
  strays: { pt: 'Usada de outro endereço', en: 'Used from another address' },
  secret: { pt: 'Segredo', en: 'Secret' },
  rotateBy: { pt: 'Trocar até', en: 'Rotate by' },
  rotate: { pt: 'Gerar novo segredo', en: 'Generate a new secret' },
  oldStops: {
    pt: 'O segredo atual deixa de valer agora. Até o novo ser configurado, para: {purpose}',
    en: 'The present secret stops working now. Until the new one is configured, this stops: {purpose}',
  },
  shownOnce: {
    pt: 'O segredo aparece uma só vez e não fica guardado. Se o perder, gere outro.',
    en: 'The secret is shown once and is not stored. If you lose it, generate another.',
  },
  endsBlock: {
    pt: 'O bloqueio por comprometimento termina. Uma suspensão continua.',
    en: 'A block for compromise ends. A suspension stays.',
  },
} as const satisfies Messages;

export const secretNames = {
  NONE: { pt: 'Falta gerar', en: 'Not generated' },
  UNKNOWN: { pt: 'Definido por fora', en: 'Set elsewhere' },
  CURRENT: { pt: 'Em dia', en: 'Current' },
  DUE_SOON: { pt: 'Vence em breve', en: 'Due soon' },
  OVERDUE: { pt: 'Vencido', en: 'Overdue' },
} as const satisfies Record<SecretState, Message>;
