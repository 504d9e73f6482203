import type { AccountKind, AccountStatus } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const kindNames = {
  MEMBER: { pt: 'Membro', en: 'Member' },
  STAFF: { pt: 'Servidor', en: 'Staff' },
  INTERN: { pt: 'Estagiário', en: 'Intern' },
  CONTRACTOR: { pt: 'Terceirizado', en: 'Contractor' },
  SUPPLIER: { pt: 'Fornecedor', en: 'Supplier' },
  NO_DIRECT_TIE: { pt: 'Sem vínculo direto', en: 'No direct tie' },
  APPLICATION: { pt: 'Aplicação', en: 'Application' },
  EQUIPMENT: { pt: 'Equipamento', en: 'Equipment' },
  UNKNOWN: { pt: 'Não informado', en: 'Not stated' },
} as const satisfies Record<AccountKind, Message>;

export const statusNames = {
  ACTIVE: { pt: 'Ativa', en: 'Active' },
  LOCKED_OUT: { pt: 'Travada', en: 'Locked out' },
  BLOCKED: { pt: 'Bloqueada', en: 'Blocked' },
  DISABLED_IN_DIRECTORY: { pt: 'Desativada no diretório', en: 'Disabled in the directory' },
  REMOVED_FROM_DIRECTORY: { pt: 'Removida do diretório', en: 'Removed from the directory' },
  CANCELLED: { pt: 'Cancelada', en: 'Cancelled' },
} as const satisfies Record<AccountStatus, Message>;

export const messages = {
  accounts: { pt: 'Contas', en: 'Accounts' },
  empty: {
    pt: 'Nenhuma conta na sua abrangência. Elas aparecem depois da sincronização com o diretório.',
    en: 'No accounts in your scope. They appear after the directory sync.',
  },
  search: { pt: 'Buscar conta', en: 'Search accounts' },
  searchBy: {
    pt: 'Nome, login, e-mail, matrícula ou CPF',
    en: 'Name, login, e-mail, matrícula or CPF',
  },
  results: { pt: '{count} conta encontrada | {count} contas encontradas', en: '{count} found' },
  manyResults: { pt: 'Mais de {count} contas encontradas', en: 'More than {count} found' },
  seeAllResults: { pt: 'Ver todos os resultados', en: 'See all results' },
  noResults: {
    pt: 'Tente só o sobrenome, o login ou o CPF. A busca cobre apenas a sua abrangência.',
    en: 'Try only the surname, the login or the CPF. The search covers only your scope.',
  },
  actionOn: { pt: '{action}: {name}', en: '{action}: {name}' },
  blockUnproven: { pt: 'Bloqueio não comprovado', en: 'Block not proven' },
  unactivated: { pt: 'Falta ativar', en: 'Not activated' },
  contract: { pt: 'Contrato', en: 'Contract' },
  withoutContract: { pt: 'Sem contrato', en: 'Without a contract' },
  details: { pt: 'Dados', en: 'Details' },
  kind: { pt: 'Vínculo', en: 'Kind' },
  email: { pt: 'E-mail', en: 'E-mail' },
  employeeNumber: { pt: 'Matrícula', en: 'Matrícula' },
  reveal: { pt: 'Mostrar (fica na auditoria)', en: 'Show (audited)' },
  passwordChangedAt: { pt: 'Senha trocada em', en: 'Password changed' },
  expiresAt: { pt: 'Expira em', en: 'Expires' },
  secondFactor: { pt: 'Segundo fator', en: 'Second factor' },
  enrolled: { pt: 'Cadastrado', en: 'Enrolled' },
  notEnrolled: { pt: 'Não cadastrado', en: 'Not enrolled' },
  entry: { pt: 'No diretório', en: 'In the directory' },
  privileged: { pt: 'Conta privilegiada', en: 'Privileged account' },
  verdict: {
    ACTIVE: { pt: 'Pode entrar', en: 'Can sign in' },
    LOCKED_OUT: {
      pt: 'Não pode entrar: travada por senhas erradas no diretório',
      en: 'Cannot sign in: locked out by the directory after wrong passwords',
    },
    BLOCKED: { pt: 'Não pode entrar: conta bloqueada', en: 'Cannot sign in: account blocked' },
    DISABLED_IN_DIRECTORY: {
      pt: 'Não pode entrar: desativada ou expirada no diretório',
      en: 'Cannot sign in: disabled or expired in the directory',
    },
    REMOVED_FROM_DIRECTORY: {
      pt: 'Não pode entrar: removida do diretório',
      en: 'Cannot sign in: removed from the directory',
    },
    CANCELLED: { pt: 'Não pode entrar: conta cancelada', en: 'Cannot sign in: account cancelled' },
  },
  signsInUntil: { pt: 'Pode entrar até o fim de {day}', en: 'Can sign in until the end of {day}' },
  isProtected: {
    pt: 'Entrada protegida: o Guarita nunca a altera.',
    en: 'A protected entry: Guarita never changes it.',
  },
  mustActivate: {
    pt: 'Ainda não pode entrar: falta ativar a conta',
    en: 'Cannot sign in yet: the account is not activated',
  },
  activationOpen: {
    pt: 'O código de ativação vale até {at}. Falta a pessoa usá-lo para escolher a senha.',
    en: 'The activation code is valid until {at}. The person has yet to use it to choose a password.',
  },
  noActivationCode: {
    pt: 'Não há código de ativação válido. O Gestor Cadastral emite um.',
    en: 'There is no valid activation code. The Gestor Cadastral issues one.',
  },
  noPassword: { pt: 'Sem senha', en: 'No password' },
  needsCode: {
    pt: 'Ainda não pode entrar: precisa de um código de recuperação',
    en: 'Cannot sign in yet: a recovery code is needed',
  },
  needsSecret: {
    pt: 'Ainda não pode entrar: precisa de um novo segredo',
    en: 'Cannot sign in yet: a new secret is needed',
  },
  stillSignsIn: {
    pt: 'A pessoa ainda consegue entrar, apesar do bloqueio',
    en: 'The person can still sign in, despite the block',
  },
  mayStillSignIn: {
    pt: 'Talvez ainda consiga entrar: o bloqueio não foi comprovado',
    en: 'May still be able to sign in: the block is not proven',
  },
  notYetRestored: {
    pt: 'Liberada no Guarita, à espera do diretório',
    en: 'Released in Guarita, waiting for the directory',
  },
  lockedInGuarita: {
    pt: 'Travada só na entrada do Guarita',
    en: 'Locked out of Guarita’s sign-in only',
  },
  notLockedInDirectory: {
    pt: 'Houve cinco erros de senha, código ou resposta no Guarita. O diretório não travou a conta, e os outros sistemas não são afetados.',
    en: 'There were five wrong passwords, codes or answers in Guarita. The directory has not locked the account, and other systems are not affected.',
  },
  lockedUntil: {
    pt: 'O travamento termina sozinho em {at} (Art. 10). O Atendimento pode destravar antes.',
    en: 'The lockout ends by itself on {at} (Art. 10). The helpdesk can unlock it sooner.',
  },
  changedElsewhere: {
    pt: 'Isso foi feito com outra ferramenta. Só quem administra o diretório pode desfazer.',
    en: 'This was done with another tool. Only whoever runs the directory can undo it.',
  },
  codeOpen: {
    pt: 'Há um código de recuperação válido até {at}. Falta a pessoa usá-lo.',
    en: 'A recovery code is valid until {at}. The person has yet to use it.',
  },
  pendingSince: {
    pt: 'Há uma alteração à espera do diretório desde {at}.',
    en: 'A change has been waiting for the directory since {at}.',
  },
  noSecretYet: {
    pt: 'Ainda não pode ser usada: falta gerar o segredo',
    en: 'Cannot be used yet: it has no secret',
  },
} as const satisfies Messages;
