export type { PasswordPolicy } from '../../../core/credentials/passwords/policies.ts';
