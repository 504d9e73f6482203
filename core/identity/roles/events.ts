import { defineEvent } from '../../platform/audit/event.ts';
import type { Text } from '../../platform/common/text.ts';
import { nameOfRole, type Assignment } from './names.ts';

function about(assignment: Assignment, what: Text): Text {
  const { pt, en } = nameOfRole(assignment);
  return { pt: `Papel ${pt} ${what.pt}.`, en: `Role ${en} ${what.en}.` };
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

export const lastAdminLost = defineEvent({
  action: 'admin.none-left',
  label: { pt: 'Guarita sem administração', en: 'No admin left' },
  sentence: () => ({
    pt: 'Sem esta conta, ninguém pode administrar o Guarita. O comando guarita admin nomeia alguém.',
    en: 'Without this account, nobody can administer Guarita. The command guarita admin names someone.',
  }),
});
