import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/command-line.ts';

const RULE = 'guarita/area-order';

// The project's own configuration, less the type information that only files on disk have.
const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === RULE,
});

async function complaints(filePath: string, code: string) {
  const results = await eslint.lintText(code, { filePath });
  return results.flatMap(({ messages }) => messages.map(({ message }) => message));
}

test.each([
  `import { a } from '../../access/b/c.ts';`,
  `import type { A } from '../../access/b/c.ts';`,
  `import '../../../core/access/b/c.ts';`,
  `export { a } from '../../access/b/c.ts';`,
  `export * from '../../access/b/c.ts';`,
  `await import('../../access/b/c.ts');`,
  `type A = import('../../access/b/c.ts').A;`,
  `declare module '../../access/b/c.ts' {}`,
])('the linter refuses, in an earlier area: %s', async (code) => {
  expect(await complaints('core/identity/a/b.ts', code)).toEqual([
    expect.stringContaining('core/identity must not import from core/access'),
  ]);
});

test.each([
  ['graph/identity/a/b.ts', '../../access/b/c.ts'],
  ['graph/identity/a/b.ts', '../../../core/access/b/c.ts'],
  ['core/platform/a.ts', '../identity/b/c.ts'],
  ['client/oversight/a/B.tsx', '../../app/App.tsx'],
])('%s may not import %s', async (file, path) => {
  expect(await complaints(file, `import '${path}';`)).toEqual([
    expect.stringContaining('a later area'),
  ]);
});

test.each([
  ['core/access/a/b.ts', '../../identity/b/c.ts'],
  ['core/access/a/b.ts', '../b/c.ts'],
  ['core/identity/a/b.ts', '../access/c.ts'],
  ['graph/access/a/b.ts', '../../../core/access/b/c.ts'],
  ['graph/access/a/b.ts', '../../resolvers.generated.ts'],
  ['graph/schema.ts', './oversight/b/c.ts'],
  ['client/app/App.tsx', '../oversight/b/C.tsx'],
  ['core/identity/a/b.test.ts', '../../access/b/c.ts'],
])('%s may import %s', async (file, path) => {
  expect(await complaints(file, `import '${path}';`)).toEqual([]);
});

test('a folder outside the areas is refused', async () => {
  expect(await complaints('core/helpers/a.ts', 'export {};')).toEqual([
    expect.stringContaining('core/helpers is not an area'),
  ]);
});
