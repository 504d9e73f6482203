export type { RoleAssignment } from '../../../core/identity/roles/assignments.ts';
