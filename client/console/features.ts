import { access } from '../access/console.ts';
import { accounts } from '../accounts/console.ts';
import { ageing } from '../ageing/console.ts';
import { attempts } from '../attempts/console.ts';
import { audit } from '../audit/console.ts';
import { calendar } from '../calendar/console.ts';
import { catalogue } from '../catalogue/console.ts';
import { compliance } from '../compliance/console.ts';
import { contracts } from '../contracts/console.ts';
import { declarations } from '../declarations/console.ts';
import { departures } from '../departures/console.ts';
import { duties } from '../duties/console.ts';
import { drift } from '../drift/console.ts';
import { evidence } from '../evidence/console.ts';
import { holds } from '../holds/console.ts';
import { operations } from '../operations/console.ts';
import { passwordPolicies } from '../password-policies/console.ts';
import { recovery } from '../recovery/console.tsx';
import { reviews } from '../reviews/console.ts';
import { roles } from '../roles/console.ts';
import { rosters } from '../rosters/console.ts';
import { secondFactor } from '../second-factor/console.tsx';
import { substitutions } from '../substitutions/console.ts';
import { sync } from '../sync/console.ts';
import { technical } from '../technical/console.ts';
import { tokens } from '../tokens/console.ts';
import { transfers } from '../transfers/console.ts';
import { units } from '../units/console.ts';
import type { ConsoleFeature } from './feature.ts';
import type { Message } from '../i18n/translate.ts';
import { messages } from './messages.ts';

/** Menu entries, home cards, account actions and account sections show in this order. */
export const areas: { title: Message; features: ConsoleFeature[] }[] = [
  {
    title: messages.areas.people,
    features: [accounts, holds, recovery, contracts, rosters, departures, transfers],
  },
  { title: messages.areas.access, features: [access, catalogue, duties, reviews, drift] },
  {
    title: messages.areas.controls,
    features: [ageing, passwordPolicies, attempts, technical, declarations, compliance, audit],
  },
  {
    title: messages.areas.guarita,
    features: [
      roles,
      substitutions,
      secondFactor,
      units,
      calendar,
      sync,
      operations,
      tokens,
      evidence,
    ],
  },
];

export const features = areas.flatMap((area) => area.features);
