export type { TechnicalAccount } from '../../../core/workforce/technical-accounts/register.ts';
