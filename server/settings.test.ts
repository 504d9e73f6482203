import { format } from 'prettier';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { readSettings, VARIABLES } from './settings.ts';

const INTRODUCTION = `# Settings

<!-- Generated from server/settings.ts by: npm test -- server/settings.test.ts --update -->

Guarita reads its settings from environment variables, and an empty one counts as unset. A command
with bad settings names each variable at fault, never its value, and exits with status 1.
Any variable may be given as a file instead, as in \`GUARITA_LDAP_BIND_PASSWORD_FILE=/run/secrets/ldap\`.
\`guarita migrate\`, \`backup\` and \`audit verify\` need only \`GUARITA_DATABASE_URL\`. \`guarita demo\`
reads none of these.

| variable | default | meaning |
| --- | --- | --- |
`;

test('docs/settings.md describes the variables as they are', async () => {
  const { properties = {}, required = [] } = z.toJSONSchema(VARIABLES, { io: 'input' });
  const rows = Object.entries(properties).map(([name, property]) => {
    const { description, default: value, minimum, maximum } = property as z.core.JSONSchema.Schema;
    const unset = required.includes(name) ? '**required**' : 'none';
    const range = maximum ? ` From ${minimum} to ${maximum}.` : '';
    return `| \`GUARITA_${name}\` | ${value ? `\`${value}\`` : unset} | ${description}${range} |`;
  });
  const page = await format(INTRODUCTION + rows.join('\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../docs/settings.md');
});

test.each(['proxy.example', '10.0.0.0/33', '0.0.0.0/0', '10.0.0.1;10.0.0.2'])(
  '%s is refused as a list of trusted proxies',
  (list) => {
    expect(() => readSettings({ GUARITA_TRUSTED_PROXIES: list })).toThrow('TRUSTED_PROXIES must');
  },
);

test('trusted proxies are addresses and ranges of either family', () => {
  const list = '10.0.0.1, 10.1.0.0/16,::1, fd00::/8';
  expect(VARIABLES.shape.TRUSTED_PROXIES.parse(list)).toBe(list);
});
