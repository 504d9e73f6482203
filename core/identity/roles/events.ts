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
