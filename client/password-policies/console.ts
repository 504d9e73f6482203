import type { ConsoleFeature } from '../console/feature.ts';
import { PoliciesPage } from './PoliciesPage.tsx';

export const passwordPolicies: ConsoleFeature = {
  routes: [{ path: '/senhas/politicas', permission: 'password:read', Component: PoliciesPage }],
};
