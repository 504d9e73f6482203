import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { CodegenConfig } from '@graphql-codegen/cli';
import ts from 'typescript';
import { actionsPreset } from './scripts/actions-preset.ts';

const common = { enumsAsTypes: true, useTypeImports: true, strictScalars: true };
const client = { ...common, skipTypename: true, scalars: { Date: 'string', DateTime: 'string' } };

function typesExportedBy(file: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return source.statements.flatMap((statement) => {
    if (ts.isTypeAliasDeclaration(statement)) return statement.name.text;
    const names = ts.isExportDeclaration(statement) && statement.exportClause;
    return names && ts.isNamedExports(names) ? names.elements.map(({ name }) => name.text) : [];
  });
}

/**
 * The core type that resolvers pass around for each GraphQL type. A feature's `models.ts` exports
 * it under the GraphQL name: `export type { Finding as DriftFinding } from '…'`.
 */
const mappers = Object.fromEntries(
  readdirSync('graph', { recursive: true, encoding: 'utf8' })
    .filter((file) => basename(file) === 'models.ts')
    .flatMap((file) => typesExportedBy(`graph/${file}`).map((name) => [name, `./${file}#${name}`])),
);

export default {
  schema: 'graph/*/*/*.graphql',
  ignoreNoDocuments: true,
  emitLegacyCommonJSImports: false,
  generates: {
    'graph/schema.graphql': { plugins: ['schema-ast'] },
    'graph/resolvers.generated.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...common,
        mappers,
        mapperTypeSuffix: 'Model',
        contextType: './platform/context.ts#GraphContext',
        scalars: { Date: 'string', DateTime: 'Date' },
      },
    },
    'client/platform/api/schema.generated.ts': { plugins: ['typescript'], config: client },
    'client/platform/api/actions.generated.ts': {
      documents: 'client/**/*.graphql',
      preset: actionsPreset,
      plugins: ['typescript-operations'],
      config: client,
    },
    'client/': {
      documents: 'client/**/*.graphql',
      preset: 'near-operation-file',
      presetConfig: { baseTypesPath: 'platform/api/schema.generated.ts' },
      plugins: ['typescript-operations', 'typed-document-node'],
      // As strings, so that the browser does not download the graphql package.
      config: { ...client, documentMode: 'string' },
    },
  },
} satisfies CodegenConfig;
