export type { Enforcement as PasswordEnforcement } from '../../../core/credentials/password-age/reports.ts';
