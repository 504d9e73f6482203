export type { Account } from '../../../core/identity/accounts/account.ts';
export type { Failure } from '../../../core/platform/tasks/failure.ts';
export type { AccessItem } from '../../../core/identity/accounts/on-departure.ts';
