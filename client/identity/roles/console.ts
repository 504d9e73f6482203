import Badge from '@mui/icons-material/BadgeOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { GrantRoleDialog } from './GrantRoleDialog.tsx';
import { messages } from './messages.ts';
import { RoleList } from './RoleList.tsx';
import { RoleAssignmentsDocument } from './roles.generated.ts';
import { RolesSection } from './RolesSection.tsx';

const permission = 'role:read';

export default {
  resources: [
    {
      name: 'papeis',
      permission,
      List: RoleList,
      fetch: async (variables) =>
        (await request(RoleAssignmentsDocument, variables)).roleAssignments,
    },
  ],
  menu: [{ to: '/papeis', permission, label: messages.roles, Icon: Badge }],
  accountActions: [
    { action: 'GRANT_ROLE', label: messages.grant, Icon: Badge, Dialog: GrantRoleDialog },
  ],
  accountSections: [{ column: 'narrow', Section: RolesSection }],
} satisfies ConsoleFeature;
