import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { inOrder, MY_ACCOUNT } from '../menu-order.ts';

export const portalFeatures = inOrder(
  import.meta.glob<PortalFeature>('/*/*/portal.ts', { eager: true, import: 'default' }),
  MY_ACCOUNT,
);
