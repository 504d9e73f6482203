import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { ErasableCard } from './ErasableCard.tsx';

export default {
  homeCards: [{ permission: 'account:erase', Card: ErasableCard }],
} satisfies ConsoleFeature;
