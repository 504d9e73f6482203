import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { inOrder, MENU } from '../menu-order.ts';

export const features = inOrder(
  import.meta.glob<ConsoleFeature>('/*/*/console.{ts,tsx}', { eager: true, import: 'default' }),
  MENU.flatMap((group) => group.features),
);

export const menuGroups = MENU.map((group) => ({
  title: group.title,
  features: features.filter(
    ({ name }) => group === (MENU.find((each) => each.features.includes(name)) ?? MENU.at(-1)),
  ),
}));
