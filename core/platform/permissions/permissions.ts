export type Role =
  'HELPDESK' | 'REGISTRAR' | 'ADMINISTRATION' | 'OWNER' | 'SECURITY' | 'AUDITOR' | 'ADMIN';

/** Who may do what, within the scope of their role. No permission means no. */
export const PERMISSIONS = {
  'account:read': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR', 'ADMIN'],
  'account:reveal-cpf': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY'],
  'account:unlock': ['HELPDESK', 'SECURITY'],

  'hold:read': ['HELPDESK', 'SECURITY', 'AUDITOR'],
  'hold:block': ['HELPDESK', 'SECURITY'],
  'hold:suspend': ['HELPDESK', 'SECURITY'],

  'recovery:issue': ['HELPDESK', 'SECURITY'],
  'recovery:issue-privileged': ['SECURITY'],
  'second-factor:endorse': ['SECURITY', 'ADMIN'],
  'second-factor:reset': ['HELPDESK', 'SECURITY'],

  'contract:read': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR'],
  'contract:manage': ['REGISTRAR', 'ADMINISTRATION'],
  'departure:read': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR'],
  'departure:notify': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY'],
  'departure:notify-any': ['HELPDESK', 'SECURITY'],
  'departure:settle': ['HELPDESK', 'SECURITY'],
  'account:readmit': ['HELPDESK', 'SECURITY'],
  'succession:read': ['HELPDESK', 'SECURITY', 'AUDITOR'],
  'succession:decide': ['HELPDESK', 'SECURITY'],
  'roster:run': ['REGISTRAR', 'ADMINISTRATION'],

  'catalogue:manage': ['ADMIN'],
  'proposal:read': ['SECURITY', 'AUDITOR', 'ADMIN'],
  'proposal:decide': ['SECURITY'],
  'access:read': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'OWNER', 'SECURITY', 'AUDITOR'],
  'access:request': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION'],
  'access:decide': ['OWNER'],
  'access:decide-privileged': ['SECURITY'],
  'access:revoke': ['OWNER', 'SECURITY'],
  'duties:read': ['SECURITY', 'AUDITOR', 'ADMIN'],
  'duties:manage': ['SECURITY', 'ADMIN'],
  'duties:except': ['SECURITY'],
  'drift:read': ['OWNER', 'SECURITY', 'AUDITOR'],
  'drift:resolve': ['OWNER', 'SECURITY'],
  'review:read': ['OWNER', 'SECURITY', 'AUDITOR'],
  'review:start': ['OWNER', 'SECURITY'],
  'review:decide': ['OWNER', 'SECURITY'],

  'password:read': ['SECURITY', 'AUDITOR'],
  'password:read-due': ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR'],
  'password:manage': ['SECURITY'],
  'attempt:read': ['HELPDESK', 'SECURITY', 'AUDITOR'],
  'calendar:read': ['SECURITY', 'AUDITOR', 'ADMIN'],
  'calendar:manage': ['SECURITY', 'ADMIN'],

  'technical:read': ['HELPDESK', 'SECURITY', 'AUDITOR'],
  'technical:manage': ['SECURITY'],
  'declaration:read': ['OWNER', 'SECURITY', 'AUDITOR', 'ADMIN'],
  'declaration:write': ['OWNER', 'ADMIN'],
  'risk:decide': ['SECURITY'],
  'compliance:read': ['SECURITY', 'AUDITOR'],
  'account:erase': ['SECURITY'],

  'role:read': ['SECURITY', 'AUDITOR', 'ADMIN'],
  'role:manage': ['ADMIN'],
  'unattended:read': ['SECURITY', 'ADMIN'],
  'unattended:decide': ['SECURITY'],
  'substitution:name': [
    'HELPDESK',
    'REGISTRAR',
    'ADMINISTRATION',
    'OWNER',
    'SECURITY',
    'AUDITOR',
    'ADMIN',
  ],
  'substitution:read': ['SECURITY', 'AUDITOR', 'ADMIN'],
  'substitution:end': ['ADMIN'],
  'unit:manage': ['ADMIN'],
  'sync:run': ['ADMIN'],
  'operations:read': ['SECURITY', 'ADMIN'],
  'operations:manage': ['ADMIN'],
  'token:read': ['SECURITY', 'AUDITOR'],
  'token:manage': ['SECURITY'],

  'audit:read': ['SECURITY', 'AUDITOR'],
  'timeline:read': ['HELPDESK', 'SECURITY', 'AUDITOR', 'ADMIN'],
} as const satisfies Record<`${string}:${string}`, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export function isPermission(name: string): name is Permission {
  return Object.hasOwn(PERMISSIONS, name);
}

export function rolesWith(permission: Permission): readonly Role[] {
  return PERMISSIONS[permission];
}

export function permissionsOf(roles: Role[]): Permission[] {
  return Object.keys(PERMISSIONS)
    .filter(isPermission)
    .filter((permission) => rolesWith(permission).some((role) => roles.includes(role)));
}
