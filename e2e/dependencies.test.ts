import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minVersion, satisfies } from 'semver';
import { expect, test } from 'vitest';
import { ROOT } from './support/command-line.ts';

type Packages = Record<string, { version: string; engines?: { node?: string } }>;

const read = (file: string) => JSON.parse(readFileSync(join(ROOT, file), 'utf8'));

// @graphql-tools, under graphql-codegen, began to need Node.js 22 in minor and patch releases.
test('every locked package supports the oldest Node.js that Guarita does', () => {
  const oldest = String(minVersion(read('package.json').engines.node));
  const tooNew = Object.entries(read('package-lock.json').packages as Packages)
    .filter(([, { engines }]) => !satisfies(oldest, engines?.node ?? '*'))
    .map(([path, { version, engines }]) => `${path}@${version} needs ${engines?.node}`);
  expect(tooNew).toEqual([]);
});
