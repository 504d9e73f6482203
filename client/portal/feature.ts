import type { ComponentType } from 'react';

interface PortalRoute {
  path: string;
  Component: ComponentType;
}

/**
 * What a feature adds to the pages that anyone may open. Everyone downloads these, so nothing
 * that they import may import react-admin.
 */
export interface PortalFeature {
  /** Pages that need no sign-in. */
  publicRoutes?: PortalRoute[];
  /** Pages for anyone who is signed in. */
  routes?: PortalRoute[];
  /** Cards on "Minha conta". */
  sections?: ComponentType[];
}
