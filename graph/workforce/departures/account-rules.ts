import { noticeRule } from '../../../core/workforce/departures/notify.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { NOTIFY_DEPARTURE: noticeRule } satisfies AccountRules;
