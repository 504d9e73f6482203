import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { UnattendedCard } from './UnattendedCard.tsx';

export default {
  homeCards: [{ permission: 'unattended:read', Card: UnattendedCard }],
} satisfies ConsoleFeature;
