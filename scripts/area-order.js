import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

export const AREAS = [
  'platform',
  'identity',
  'enforcement',
  'access',
  'credentials',
  'workforce',
  'oversight',
];

/** The areas of each layer, in order. An area imports only from itself and those before it. */
const AREAS_OF = { core: AREAS, graph: AREAS, client: [...AREAS, 'app'] };

/** A file directly in a layer, such as `graph/schema.ts`, has no area. */
function placeOf(path) {
  const [layer, area, ...rest] = relative(ROOT, path).split(sep);
  if (!Object.hasOwn(AREAS_OF, layer) || rest.length === 0) return undefined;
  return { layer, area, rank: AREAS_OF[layer].indexOf(area) };
}

/** An ESLint rule. It also holds across layers: `graph/identity` may not import `core/access`. */
export const areaOrder = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      backward:
        '{{from}} must not import from {{to}}, a later area. Move what they share to the earlier one, or pass it in.',
      unknown: '{{folder}} is not an area. Put this file under one of: {{areas}}.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    if (!from) return {};
    const folder = `${from.layer}/${from.area}`;
    if (from.rank < 0) {
      const data = { folder, areas: AREAS_OF[from.layer].join(', ') };
      return { Program: (node) => context.report({ node, messageId: 'unknown', data }) };
    }

    function check(node) {
      if (typeof node?.value !== 'string' || !node.value.startsWith('.')) return;
      const to = placeOf(resolve(dirname(context.filename), node.value));
      if (!to || to.rank <= from.rank) return;
      const data = { from: folder, to: `${to.layer}/${to.area}` };
      context.report({ node, messageId: 'backward', data });
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType':
        ({ source }) => check(source),
      TSModuleDeclaration: ({ id }) => check(id),
    };
  },
};
