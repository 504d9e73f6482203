import type { Role } from '../../platform/api/schema.generated.ts';
import { type Message, type Messages, t } from '../../platform/i18n/translate.ts';

export const roleNames = {
  HELPDESK: { pt: 'Atendimento', en: 'Helpdesk' },
  REGISTRAR: { pt: 'Gestor Cadastral', en: 'Registrar' },
  ADMINISTRATION: { pt: 'Secretaria de Administração', en: 'Administration Secretariat' },
  OWNER: { pt: 'Gestor do sistema', en: 'System owner' },
  SECURITY: { pt: 'Segurança da Informação', en: 'Information Security' },
  AUDITOR: { pt: 'Auditoria', en: 'Auditor' },
  ADMIN: { pt: 'Administração do Guarita', en: 'Guarita Administration' },
} as const satisfies Record<Role, Message>;

export const roleSummaries = {
  HELPDESK: {
    pt: 'Bloqueia, destrava e emite códigos de recuperação.',
    en: 'Blocks, unlocks and issues recovery codes.',
  },
  REGISTRAR: {
    pt: 'Responde pelos terceirizados de uma unidade.',
    en: "Answers for one unit's contractors.",
  },
  ADMINISTRATION: {
    pt: 'Responde pelos terceirizados da PGR.',
    en: "Answers for the PGR's contractors.",
  },
  OWNER: {
    pt: 'Responde pelo acesso aos seus sistemas.',
    en: 'Answers for access to their systems.',
  },
  SECURITY: {
    pt: 'Bloqueia, suspende e recupera contas privilegiadas.',
    en: 'Blocks, suspends and recovers privileged accounts.',
  },
  AUDITOR: { pt: 'Lê tudo e não altera nada.', en: 'Reads everything and changes nothing.' },
  ADMIN: {
    pt: 'Cuida de papéis, unidades e sincronização.',
    en: 'Looks after roles, units and the sync.',
  },
} as const satisfies Record<Role, Message>;

export const messages = {
  roles: { pt: 'Papéis', en: 'Roles' },
  intro: { pt: 'Quem opera o console, e onde.', en: 'Who operates the console, and where.' },
  empty: { pt: 'Ninguém tem papel ainda.', en: 'Nobody has a role yet.' },
  section: { pt: 'Papéis no console', en: 'Console roles' },
  role: { pt: 'Papel', en: 'Role' },
  person: { pt: 'Pessoa', en: 'Person' },
  search: { pt: 'Nome ou login', en: 'Name or login' },
  scope: { pt: 'Abrangência', en: 'Scope' },
  national: { pt: 'Nacional', en: 'National' },
  ownSystems: { pt: 'Sistemas que gere', en: 'Systems they own' },
  grantedAt: { pt: 'Concedido em', en: 'Granted on' },
  needsSecondFactor: { pt: 'Falta o segundo fator', en: 'Second factor missing' },
  grant: { pt: 'Conceder papel', en: 'Grant role' },
  granted: { pt: 'Papel concedido.', en: 'Role granted.' },
  unitHelp: { pt: 'Inclui as unidades subordinadas.', en: 'Includes the units under it.' },
  unitOrNational: {
    pt: 'Deixe em branco para abrangência nacional.',
    en: 'Leave it empty for national scope.',
  },
  worksWithSecondFactor: {
    pt: 'O papel só funciona com segundo fator. Se a pessoa não o tiver, emita um código de cadastro na página da conta.',
    en: "The role works only with a second factor. If the person has none, issue an enrolment code on the account's page.",
  },
  becomesPrivileged: {
    pt: 'A conta passa a ser privilegiada: só a Segurança da Informação pode recuperá-la.',
    en: 'The account becomes privileged: only Information Security can recover it.',
  },
  revoke: { pt: 'Revogar', en: 'Revoke' },
  revokeTitle: { pt: 'Revogar papel', en: 'Revoke role' },
  revokeEffect: {
    pt: 'A pessoa deixa de atuar como {role} ({scope}) agora. A conta continua como está.',
    en: 'The person stops acting as {role} ({scope}) now. The account stays as it is.',
  },
  revoked: { pt: 'Papel revogado.', en: 'Role revoked.' },
} as const satisfies Messages;

export function scopeName(role: Role, unitCode: string | null | undefined): string {
  return unitCode ?? t(role === 'OWNER' ? messages.ownSystems : messages.national);
}
