import { afterAll, test } from 'vitest';
import { SUFFIX } from '../../server/sandbox/openldap.ts';
import { privateCertificate } from '../support/certificates.ts';
import { blocksOf, followGuide } from '../support/guide.ts';
import { startTestbed } from '../support/testbed.ts';
import { conformance } from './suite.ts';

const OWN_RULES = `access to attrs=userPassword by anonymous auth by self =w
access to * by self read
`;
const documentedRules = blocksOf('directory.md', 'Rights')
  .join('')
  .replaceAll('dc=example,dc=org', SUFFIX);

const { ca, ...certificate } = await privateCertificate();
/** With StartTLS, and with no right but those that the docs ask for. */
const testbed = await startTestbed({
  certificate,
  editConfig: (config) =>
    config.replace(/^limits [^]*?(?=^overlay ppolicy)/m, documentedRules + OWN_RULES),
  env: { GUARITA_LDAP_START_TLS: 'true', GUARITA_LDAP_CA: ca },
});
afterAll(testbed.close);

test('the deployment guide leads to a verified block', () => {
  const settings = { ...testbed.ldap.settings, url: testbed.ldap.secureUrl ?? '', ca };
  return followGuide('OpenLDAP', { ...testbed, ldap: { ...testbed.ldap, settings } });
});

await conformance(testbed);
