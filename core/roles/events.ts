import { defineEvent } from '../audit/event.ts';
import type { Text } from '../common/text.ts';
import type { Role } from '../permissions/permissions.ts';

interface Assignment {
  role: Role;
  unitCode: string | null;
}

const ROLE_NAMES: Record<Role, Text> = {
  HELPDESK: { pt: 'Atendimento', en: 'Helpdesk' },
  REGISTRAR: { pt: 'Gestor Cadastral', en: 'Registrar' },
  ADMINISTRATION: { pt: 'Secretaria de Administração', en: 'Administration Office' },
  OWNER: { pt: 'Gestor do sistema', en: 'System owner' },
  SECURITY: { pt: 'Segurança da Informação', en: 'Information Security' },
  AUDITOR: { pt: 'Auditoria', en: 'Auditor' },
  ADMIN: { pt: 'Administração do Guarita', en: 'Guarita admin' },
};

function about({ role, unitCode }: Assignment, what: Text): Text {
  return {
    pt: `Papel ${ROLE_NAMES[role].pt} (${unitCode ?? 'nacional'}) ${what.pt}.`,
    en: `Role ${ROLE_NAMES[role].en} (${unitCode ?? 'national'}) ${what.en}.`,
  };
}

export const roleGranted = defineEvent<Assignment>({
  action: 'role.granted',
  label: { pt: 'Papel concedido', en: 'Role granted' },
  sentence: (assignment) => about(assignment, { pt: 'concedido', en: 'granted' }),
});

export const roleRevoked = defineEvent<Assignment>({
  action: 'role.revoked',
  label: { pt: 'Papel retirado', en: 'Role revoked' },
  sentence: (assignment) => about(assignment, { pt: 'retirado', en: 'revoked' }),
});
