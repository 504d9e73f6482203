import type { Text } from '../../platform/common/text.ts';
import type { Role } from '../../platform/permissions/permissions.ts';

export interface Assignment {
  role: Role;
  unitCode: string | null;
}

export const ROLE_NAMES: Record<Role, Text> = {
  HELPDESK: { pt: 'Atendimento', en: 'Helpdesk' },
  REGISTRAR: { pt: 'Gestor Cadastral', en: 'Registrar' },
  ADMINISTRATION: { pt: 'Secretaria de Administração', en: 'Administration Secretariat' },
  OWNER: { pt: 'Gestor do sistema', en: 'System owner' },
  SECURITY: { pt: 'Segurança da Informação', en: 'Information Security' },
  AUDITOR: { pt: 'Auditoria', en: 'Auditor' },
  ADMIN: { pt: 'Administração do Guarita', en: 'Guarita admin' },
};

export function nameOfRole({ role, unitCode }: Assignment): Text {
  const { pt, en } = ROLE_NAMES[role];
  return { pt: `${pt} (${unitCode ?? 'nacional'})`, en: `${en} (${unitCode ?? 'national'})` };
}
