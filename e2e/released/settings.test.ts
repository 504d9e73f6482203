import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readSettings } from '../../server/settings.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { REQUIRED, SETTINGS } from './settings.ts';

const folder = temporaryFolder();
afterAll(() => removeFolder(folder));

/** Results are compared only with each other, so their shape is free to change. */
function read(given: Record<string, string | undefined> = {}) {
  const variables = Object.entries({ ...REQUIRED, ...given });
  return readSettings(
    Object.fromEntries(variables.map(([name, value]) => [`GUARITA_${name}`, value])),
  );
}

const ALL = Object.entries(SETTINGS);

test('no setting has become required', () => {
  expect(() => read()).not.toThrow();
});

test.each(ALL)('GUARITA_%s takes each released value, also from a file', (name, setting) => {
  const { accepts, byDefault, beside } = setting;
  const others = [read(beside)];
  for (const value of accepts.filter((each) => each !== byDefault)) {
    const result = read({ ...beside, [name]: value });
    expect(others, `${value} has an effect of its own`).not.toContainEqual(result);
    others.push(result);

    const file = join(folder, name);
    writeFileSync(file, `${value}\n`);
    expect(read({ ...beside, [name]: undefined, [`${name}_FILE`]: file })).toEqual(result);
  }
});

test.each(ALL.filter(([, { byDefault }]) => byDefault))(
  'GUARITA_%s keeps its default, also when empty',
  (name, { byDefault, inActiveDirectory = byDefault }) => {
    expect(read()).toEqual(read({ [name]: byDefault }));
    expect(read()).toEqual(read({ [name]: '' }));
    if (name === 'LDAP_KIND') return;
    const LDAP_KIND = 'active-directory';
    expect(read({ LDAP_KIND })).toEqual(read({ LDAP_KIND, [name]: inActiveDirectory }));
  },
);
