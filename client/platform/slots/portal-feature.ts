import { type ComponentType, createContext } from 'react';

interface PortalRoute {
  path: string;
  Component: ComponentType;
}

/**
 * What a feature adds to the pages that anyone may open: the default export of its portal.ts.
 * Everyone downloads these pages, so they must not import react-admin, even indirectly.
 */
export interface PortalFeature {
  /** Pages that need no sign-in. */
  publicRoutes?: PortalRoute[];
  /** Pages for anyone who is signed in. */
  routes?: PortalRoute[];
  /** Cards on "Minha conta". */
  sections?: ComponentType[];
  /** Cards beside the sign-in form. */
  signInPanels?: ComponentType[];
}

/** A context, so that a feature can show what the others add without importing them. */
export const PortalFeaturesContext = createContext<PortalFeature[]>([]);
