import { z } from 'zod';
import type { DirectorySettings } from '../core/platform/directory/directory.ts';
import { isUnder, parseDn } from '../core/platform/directory/dn.ts';
import { parseFilter } from '../core/platform/directory/ldap/filter-text.ts';
import { flag, hasScheme, listed, pem, refuseSettings, text, whole } from './variables.ts';

const DEFAULTS = {
  openldap: {
    classes: 'inetOrgPerson,brPerson',
    login: 'uid',
    name: 'cn',
    email: 'mail',
    unit: 'ou',
    kind: 'employeeType',
    employeeNumber: 'employeeNumber',
    cpf: 'brPersonCPF',
  },
  'active-directory': {
    classes: 'user',
    login: 'sAMAccountName',
    name: 'displayName',
    email: 'mail',
    unit: 'department',
    kind: 'employeeType',
    employeeNumber: 'employeeID',
    cpf: 'serialNumber',
  },
};

function byDefault(name: keyof typeof DEFAULTS.openldap): string {
  const [openLdap, ad] = [DEFAULTS.openldap[name], DEFAULTS['active-directory'][name]];
  return `By default \`${openLdap}\`${ad === openLdap ? '' : `, or \`${ad}\` in Active Directory`}.`;
}

const dnsIn = (list = ''): string[] =>
  list
    .split(/(?<!\\);|\n/)
    .map((each) => each.trim())
    .filter(Boolean);
const dn = (help: string) =>
  text(help).refine(parseDn, 'must be a DN, such as ou=people,dc=example');
const filter = (help: string) =>
  text(help).refine(parseFilter, 'must be an LDAP filter, such as (!(ou=Teste))').optional();
const attribute = (name: keyof DirectorySettings['attributes'], what: string) =>
  text(`The attribute that holds ${what}. ${byDefault(name)}`)
    .regex(/^[a-z][a-z\d-]*$/i, 'must be an attribute name')
    .optional();

export const DIRECTORY_VARIABLES = z.object({
  LDAP_KIND: z
    .enum(['openldap', 'active-directory'], 'must be openldap or active-directory')
    .default('openldap')
    .describe('`openldap` or `active-directory`.'),
  LDAP_URL: text(
    'The directory, as `ldaps://host` or `ldap://host`. Several replicas are separated by commas, in order of preference.',
  ).refine(
    (list) =>
      listed(list).length > 0 && listed(list).every((each) => hasScheme(['ldap:', 'ldaps:'], each)),
    'must be addresses that start with ldap:// or ldaps://',
  ),
  LDAP_START_TLS: flag('Starts TLS on loopback too. To any other host, `ldap://` always does.'),
  LDAP_CA: pem(
    'CERTIFICATE',
    'The authorities that sign the directory’s certificate, as PEM. Without it, those that Node.js trusts.',
  ).optional(),
  LDAP_BIND_DN: dn('The service account.'),
  LDAP_BIND_PASSWORD: text('Its password.'),
  LDAP_PEOPLE_DN: dn('Accounts are searched at any depth under this entry.'),
  LDAP_PEOPLE_FILTER: filter(
    'Narrows which entries become accounts. One that is an account already stays so.',
  ),
  LDAP_GROUPS_DN: dn('Groups are searched at any depth under this entry.'),
  LDAP_GROUPS_FILTER: filter('Narrows which groups are read. A departure still leaves the others.'),
  LDAP_NEW_PEOPLE_DN: dn(
    'Where new entries are created: the people base, unless this names an entry under it. `{unit}` stands for the unit’s code.',
  ).optional(),
  LDAP_NEW_PEOPLE_CLASSES: text(
    `Their object classes, separated by commas. One must allow the CPF attribute. ${byDefault('classes')}`,
  ).optional(),
  LDAP_CANCELLED_DN: dn(
    'Where cancelled entries go when `GUARITA_CANCELLED_ENTRIES` is `move`.',
  ).optional(),
  LDAP_PROTECTED_DNS: text(
    'Entries that Guarita never changes, with all under them, separated by semicolons. Its own identities always are.',
  )
    .refine((list) => dnsIn(list).every(parseDn), 'must be DNs, separated by semicolons')
    .optional(),
  LDAP_PRIVILEGED_GROUPS: text(
    'Groups whose members are privileged, besides the catalogue’s administrator levels: DNs, separated by semicolons. The word `administrators` stands for Active Directory’s own administrative groups.',
  )
    .refine(
      (list) => dnsIn(list).every((each) => each === 'administrators' || parseDn(each)),
      'must be DNs or the word administrators, separated by semicolons',
    )
    .default('administrators'),
  LDAP_READ_ONLY: flag('Guarita writes nothing, and its operations page lists what it would do.'),
  LDAP_POLICY_DN: dn(
    'OpenLDAP’s default password policy, read for the lockout and for compliance.',
  ).optional(),
  LDAP_ACCESSLOG_DN: dn(
    'The suffix of OpenLDAP’s `accesslog` database, such as `cn=accesslog`. Without it, only the failed attempts made at Guarita are recorded.',
  ).optional(),
  LDAP_AUDIT_DN: dn(
    'An identity that may read `userPassword`. Guarita keeps only the name of each hash scheme (Art. 14).',
  ).optional(),
  LDAP_AUDIT_PASSWORD: text('Its password.').optional(),
  LDAP_TIMEOUT_MS: whole(100, 120_000, 5000, 'The deadline of each call to the directory.'),
  LDAP_LOGIN_ATTRIBUTE: attribute('login', 'the login'),
  LDAP_NAME_ATTRIBUTE: attribute('name', 'the full name'),
  LDAP_EMAIL_ATTRIBUTE: attribute('email', 'the e-mail address'),
  LDAP_UNIT_ATTRIBUTE: attribute('unit', 'the unit’s code'),
  LDAP_UNIT_DN_LEVEL: whole(
    0,
    9,
    0,
    'Takes the unit from the DN instead: 1 is the name just below the people base. A transfer then moves the entry.',
  ),
  LDAP_KIND_ATTRIBUTE: attribute('kind', 'the kind of account'),
  LDAP_EMPLOYEE_NUMBER_ATTRIBUTE: attribute('employeeNumber', 'the matrícula'),
  LDAP_CPF_ATTRIBUTE: attribute('cpf', 'the CPF'),
});

export function directorySettings(values: z.output<typeof DIRECTORY_VARIABLES>): DirectorySettings {
  const defaults = DEFAULTS[values.LDAP_KIND];
  const { LDAP_PEOPLE_DN: peopleDn, LDAP_UNIT_DN_LEVEL: unitDnLevel } = values;
  const newPeopleDn =
    values.LDAP_NEW_PEOPLE_DN ?? (unitDnLevel === 1 ? `ou={unit},${peopleDn}` : peopleDn);
  if (unitDnLevel && !newPeopleDn.includes('{unit}')) {
    refuseSettings([
      'GUARITA_LDAP_NEW_PEOPLE_DN must hold {unit}, since the unit comes from the DN',
    ]);
  }
  if (!isUnder(`cn=any,${newPeopleDn}`, peopleDn)) {
    refuseSettings(['GUARITA_LDAP_NEW_PEOPLE_DN must be under GUARITA_LDAP_PEOPLE_DN']);
  }
  return {
    kind: values.LDAP_KIND,
    url: listed(values.LDAP_URL).join(),
    startTls: values.LDAP_START_TLS === 'true',
    ca: values.LDAP_CA,
    bindDn: values.LDAP_BIND_DN,
    bindPassword: values.LDAP_BIND_PASSWORD,
    auditor: values.LDAP_AUDIT_DN
      ? { dn: values.LDAP_AUDIT_DN, password: values.LDAP_AUDIT_PASSWORD ?? '' }
      : undefined,
    peopleDn,
    peopleFilter: values.LDAP_PEOPLE_FILTER,
    groupsDn: values.LDAP_GROUPS_DN,
    groupsFilter: values.LDAP_GROUPS_FILTER,
    unitDnLevel,
    newPeopleDn,
    newPeopleClasses: listed(values.LDAP_NEW_PEOPLE_CLASSES ?? defaults.classes),
    cancelledDn: values.LDAP_CANCELLED_DN,
    protectedDns: dnsIn(values.LDAP_PROTECTED_DNS),
    privilegedGroups: dnsIn(values.LDAP_PRIVILEGED_GROUPS),
    readOnly: values.LDAP_READ_ONLY === 'true',
    policyDn: values.LDAP_POLICY_DN,
    accesslogDn: values.LDAP_ACCESSLOG_DN,
    timeoutMs: values.LDAP_TIMEOUT_MS,
    attributes: {
      login: values.LDAP_LOGIN_ATTRIBUTE ?? defaults.login,
      name: values.LDAP_NAME_ATTRIBUTE ?? defaults.name,
      email: values.LDAP_EMAIL_ATTRIBUTE ?? defaults.email,
      unit: values.LDAP_UNIT_ATTRIBUTE ?? defaults.unit,
      kind: values.LDAP_KIND_ATTRIBUTE ?? defaults.kind,
      employeeNumber: values.LDAP_EMPLOYEE_NUMBER_ATTRIBUTE ?? defaults.employeeNumber,
      cpf: values.LDAP_CPF_ATTRIBUTE ?? defaults.cpf,
    },
  };
}
