import units from './001-units.ts';
import accounts from './002-accounts.ts';
import audit from './003-audit.ts';
import tasks from './004-tasks.ts';
import holds from './005-holds.ts';
import signIn from './006-sign-in.ts';
import contracts from './007-contracts.ts';
import rosters from './008-rosters.ts';
import access from './009-access.ts';
import drift from './010-drift.ts';
import reviews from './011-reviews.ts';
import substitutions from './012-substitutions.ts';
import passwords from './013-passwords.ts';
import attempts from './014-attempts.ts';
import technical from './015-technical.ts';
import evidence from './016-evidence.ts';
import operations from './017-operations.ts';
import passwordStep from './018-password-step.ts';

/** Applied in the order of their names. A released migration is never edited. */
export const MIGRATIONS: Record<string, string> = {
  '001-units': units,
  '002-accounts': accounts,
  '003-audit': audit,
  '004-tasks': tasks,
  '005-holds': holds,
  '006-sign-in': signIn,
  '007-contracts': contracts,
  '008-rosters': rosters,
  '009-access': access,
  '010-drift': drift,
  '011-reviews': reviews,
  '012-substitutions': substitutions,
  '013-passwords': passwords,
  '014-attempts': attempts,
  '015-technical': technical,
  '016-evidence': evidence,
  '017-operations': operations,
  '018-password-step': passwordStep,
};
