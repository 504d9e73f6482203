import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { PoliciesPage } from './PoliciesPage.tsx';

export default {
  routes: [{ path: '/senhas/politicas', permission: 'password:read', Component: PoliciesPage }],
} satisfies ConsoleFeature;
