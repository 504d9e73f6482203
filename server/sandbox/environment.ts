import type { DirectorySettings } from '../../core/platform/directory/directory.ts';
import { LOOPBACK } from './ports.ts';

interface Parts {
  port: number;
  databaseUrl: string;
  directory: DirectorySettings;
  smtpUrl: string;
  encryptionKey: string;
}

/** The variables that point Guarita at the sandbox's servers. */
export function sandboxEnvironment(parts: Parts): Record<string, string> {
  const { directory } = parts;
  return {
    GUARITA_DATABASE_URL: parts.databaseUrl,
    GUARITA_ENCRYPTION_KEY: parts.encryptionKey,
    GUARITA_LDAP_KIND: directory.kind,
    GUARITA_LDAP_CA: directory.ca ?? '',
    GUARITA_LDAP_URL: directory.url,
    GUARITA_LDAP_BIND_DN: directory.bindDn,
    GUARITA_LDAP_BIND_PASSWORD: directory.bindPassword,
    GUARITA_LDAP_PEOPLE_DN: directory.peopleDn,
    GUARITA_LDAP_GROUPS_DN: directory.groupsDn,
    GUARITA_LDAP_POLICY_DN: directory.policyDn ?? '',
    GUARITA_LDAP_ACCESSLOG_DN: directory.accesslogDn ?? '',
    GUARITA_LDAP_AUDIT_DN: directory.auditor?.dn ?? '',
    GUARITA_LDAP_AUDIT_PASSWORD: directory.auditor?.password ?? '',
    GUARITA_SMTP_URL: parts.smtpUrl,
    GUARITA_MAIL_FROM: 'Guarita <guarita@guarita.example>',
    GUARITA_PUBLIC_URL: `http://${LOOPBACK}:${parts.port}`,
    GUARITA_PORT: String(parts.port),
  };
}
