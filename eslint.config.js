import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { areaOrder } from './scripts/area-order.js';

const tests = ['**/*.test.{ts,tsx}', 'e2e/**'];

/** Imports run one way: server → graph → core and server → workers → core. */
function layer(folder, forbidden) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbidden, 'e2e'].join('|')})/`,
      message: `${folder} must not import from that layer.`,
    },
  ];
  if (folder !== 'core/platform/directory') {
    patterns.push({ regex: '^@?ldapjs', message: 'Only core/platform/directory imports ldapjs.' });
  }
  return {
    files: [`${folder}/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', '.demo', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{core,graph,server,workers}/**/*.ts'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
    },
  },
  {
    files: ['client/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['{client,core,graph}/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { guarita: { rules: { 'area-order': areaOrder } } },
    rules: { 'guarita/area-order': 'error' },
  },
  layer('core', ['client', 'graph', 'server', 'workers']),
  layer('core/platform/directory', ['client', 'graph', 'server', 'workers']),
  layer('graph', ['client', 'server', 'workers']),
  layer('workers', ['client', 'graph', 'server']),
  layer('server', ['client']),
  layer('client', ['core', 'graph', 'server', 'workers']),
);
