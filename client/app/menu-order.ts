import type { Message } from '../platform/i18n/translate.ts';

/**
 * The console's menu, by the features' folder names. Home cards, account actions and account
 * sections follow the same order. A feature that is not named here comes last.
 */
export const MENU: { title: Message; features: string[] }[] = [
  {
    title: { pt: 'Pessoas', en: 'People' },
    features: [
      'accounts',
      'sign-in',
      'holds',
      'recovery',
      'contracts',
      'rosters',
      'departures',
      'transfers',
      'succession',
    ],
  },
  {
    title: { pt: 'Acesso a sistemas', en: 'Access to systems' },
    features: [
      'requests',
      'grants',
      'catalogue',
      'proposals',
      'separation-of-duties',
      'reviews',
      'drift',
    ],
  },
  {
    title: { pt: 'Controles', en: 'Controls' },
    features: [
      'password-age',
      'failed-attempts',
      'technical-accounts',
      'declarations',
      'compliance',
      'trail',
    ],
  },
  {
    title: { pt: 'Guarita', en: 'Guarita' },
    features: [
      'roles',
      'substitutions',
      'second-factor',
      'units',
      'calendar',
      'sync',
      'operations',
      'api-tokens',
    ],
  },
];

/** The sections of "Minha conta". A feature that is not named here comes last. */
export const MY_ACCOUNT = [
  'passwords',
  'substitutions',
  'grants',
  'requests',
  'second-factor',
  'questionnaire',
];

/** Sorts what `import.meta.glob` found, and gives each feature the name of its folder. */
export function inOrder<Feature>(
  modules: Record<string, Feature>,
  order: string[],
): (Feature & { name: string })[] {
  const place = (name: string): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return Object.entries(modules)
    .map(([path, feature]) => ({ ...feature, name: path.split('/').at(-2) ?? path }))
    .sort((one, other) => place(one.name) - place(other.name));
}
