import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launch, ROOT } from './command-line.ts';
import { removeFolder, temporaryFolder } from './temporary-folder.ts';
import { scratchDatabase, type Testbed } from './testbed.ts';

/** The code blocks under one heading of a page of docs/. */
export function blocksOf(page: string, heading: string): string[] {
  const sections = readFileSync(join(ROOT, 'docs', page), 'utf8').split(/^##+ /m);
  const section = sections.find((each) => each.startsWith(`${heading}\n`)) ?? '';
  return [...section.matchAll(/^```\w*\n([^]*?)^```/gm)].map(([, code = '']) => code);
}

/** Runs a script of the docs, in which `guarita` is the one just built. It stops at the first failure. */
export function shell(script: string, options?: Parameters<typeof launch>[2]) {
  const guarita = `guarita() { '${process.execPath}' '${ROOT}dist/server/cli/main.js' "$@"; }`;
  return launch('sh', ['-ec', `${guarita}\n${script}`], options).ended;
}

/** Runs the guide's own commands on an empty database. Only its example names and places are replaced. */
export async function followGuide(
  directory: string,
  { ldap, admin, inbox }: Pick<Testbed, 'ldap' | 'admin' | 'inbox'>,
) {
  const folder = temporaryFolder();
  onTestFinished(() => removeFolder(folder));
  const { settings } = ldap;
  const [first, victim] = [await admin.addPerson(), await admin.addPerson()];
  await admin.addGroup({ name: `guia-${first.login}`, members: [first.dn] });
  writeFileSync(join(folder, 'ldap-ca.pem'), settings.ca ?? '');
  writeFileSync(join(folder, 'ldap-password'), `${settings.bindPassword}\n`);
  const own: Record<string, string | undefined> = {
    DATABASE_URL: await scratchDatabase('template0'),
    SMTP_URL: inbox.url,
    LDAP_URL: settings.url,
    LDAP_BIND_DN: settings.bindDn,
    LDAP_PEOPLE_DN: settings.peopleDn,
    LDAP_GROUPS_DN: settings.groupsDn,
    LDAP_POLICY_DN: settings.policyDn,
  };
  const script = ['3. Write the settings', directory, '4. Check, and block']
    .flatMap((heading) => blocksOf('deployment.md', heading))
    .join('')
    .replace(/^GUARITA_(\w+)=.*/gm, (line, name) =>
      own[name] ? `GUARITA_${name}='${own[name]}'` : line,
    )
    .replaceAll('/etc/guarita', folder)
    .replaceAll('maria.silva', first.login)
    .replaceAll('conta.teste', victim.login);

  const { code, output } = await shell(script);
  expect(output).toMatch(/Enrolment code: [^]*Verified after \d+ ms: the directory refused a bind/);
  expect(code).toBe(0);
  expect(await admin.binds(victim.dn, victim.password)).toBe(false);
}
