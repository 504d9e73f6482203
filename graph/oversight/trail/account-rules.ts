import { timelineRule } from '../../../core/oversight/trail/trail.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { READ_TIMELINE: timelineRule } satisfies AccountRules;
