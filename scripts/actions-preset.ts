import type { CodegenConfig } from '@graphql-codegen/cli';
import {
  concatAST,
  getOperationAST,
  OperationTypeNode,
  print,
  separateOperations,
  stripIgnoredCharacters,
  type DocumentNode,
} from 'graphql';

type Output = Exclude<CodegenConfig['generates'][string], unknown[]>;
type Preset = Exclude<Output['preset'], string | undefined>;

const HEADER = [
  "import { request } from './request.ts';",
  "import type * as Types from './schema.generated.ts';",
];

function methodFor([name, document]: [string, DocumentNode]): string {
  const method = name.charAt(0).toLowerCase() + name.slice(1);
  const text = JSON.stringify(stripIgnoredCharacters(print(document)));
  const types = `${name}Mutation, ${name}MutationVariables`;
  return `  ${method}: (variables: ${name}MutationVariables) => request<${types}>(${text}, variables),`;
}

/**
 * Generates the client's `actions`: one typed method for each mutation in its .graphql files.
 * `mutation SuspendAccount` becomes `actions.suspendAccount(variables)`.
 */
export const actionsPreset: Preset = {
  buildGeneratesSection(options) {
    const all = concatAST(options.documents.flatMap(({ document }) => document ?? []));
    const mutations = Object.entries(separateOperations(all)).filter(
      ([, document]) => getOperationAST(document)?.operation === OperationTypeNode.MUTATION,
    );
    // A fragment that several mutations use must be declared once.
    const definitions = [...new Set(mutations.flatMap(([, document]) => document.definitions))];
    const content = ['export const actions = {', ...mutations.map(methodFor), '};'].join('\n');
    return [
      {
        ...options,
        filename: options.baseOutputDir,
        documents: [{ document: { ...all, definitions } }],
        config: { ...options.config, namespacedImportName: 'Types' },
        plugins: [...options.plugins, { actions: {} }],
        pluginMap: {
          ...options.pluginMap,
          actions: { plugin: () => ({ prepend: HEADER, content }) },
        },
      },
    ];
  },
};
