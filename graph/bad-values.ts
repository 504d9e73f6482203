import {
  coerceInputValue,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredInputField,
  isScalarType,
  isSpecifiedScalarType,
  isValueNode,
  Kind,
  typeFromAST,
  TypeInfo,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLError,
  type GraphQLInputType,
  type GraphQLSchema,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql';
import { sentences, verbatim, type Text } from '../core/platform/common/text.ts';

export interface GraphRequest {
  schema: GraphQLSchema;
  document?: DocumentNode;
  variables?: Record<string, unknown>;
}

interface BadValue {
  /** Such as `$input.timeZone`. */
  place: string;
  type: GraphQLInputType;
  value: unknown;
}

/**
 * graphql repeats a bad value in its message, and that value may be a password. This replaces the
 * message with one that uses only names from the schema. Null if the error is not about a value.
 */
export function explainBadValue(error: GraphQLError, request: GraphRequest): Text | null {
  const [node] = error.nodes ?? [];
  if (node?.kind === Kind.VARIABLE_DEFINITION && error.extensions.code === 'BAD_USER_INPUT') {
    return explain(inVariable(node, request));
  }
  const isLiteral = node && isValueNode(node) && node.kind !== Kind.VARIABLE;
  return isLiteral ? explain(inLiteral(node, request)) : null;
}

function inVariable(node: VariableDefinitionNode, request: GraphRequest): BadValue | undefined {
  const name = node.variable.name.value;
  const root = typeFromAST(request.schema, node.type) as GraphQLInputType;
  let first: BadValue | undefined;
  coerceInputValue(request.variables?.[name], root, (path, value) => {
    first ??= { place: [`$${name}`, ...path].join('.'), type: path.reduce(typeAt, root), value };
  });
  return first;
}

function typeAt(outer: GraphQLInputType, step: string | number): GraphQLInputType {
  const list = getNullableType(outer);
  if (typeof step === 'number' && isListType(list)) return list.ofType;
  const object = getNamedType(outer);
  return (isInputObjectType(object) && object.getFields()[step]?.type) || outer;
}

function inLiteral(literal: ValueNode, { schema, document }: GraphRequest): BadValue | undefined {
  const types = new TypeInfo(schema);
  let found: BadValue | undefined;
  const visitor = visitWithTypeInfo(types, {
    enter(node) {
      const type = types.getInputType() ?? types.getParentInputType();
      if (node !== literal || !type) return;
      const place = types.getArgument()?.name ?? 'default';
      found = { place, type, value: valueFromASTUntyped(literal) };
    },
  });
  if (document) visit(document, visitor);
  return found;
}

function explain(bad: BadValue | undefined): Text {
  if (!bad) return { pt: 'Um valor é inválido.', en: 'A value is invalid.' };
  const { place, type } = bad;
  const demand = {
    pt: `Valor inválido em ${place}: o tipo esperado é ${String(type)}.`,
    en: `Invalid value in ${place}: the expected type is ${String(type)}.`,
  };
  return sentences(demand, hint(bad));
}

function hint({ type, value }: BadValue): Text | null {
  const named = getNamedType(type);
  if (isEnumType(named)) return listing({ pt: 'Valores', en: 'Values' }, named.getValues());
  if (isScalarType(named)) {
    return isSpecifiedScalarType(named) ? null : verbatim(named.description ?? '');
  }
  const fields = Object.values(named.getFields());
  const missing = fields.filter(
    (field) => isRequiredInputField(field) && !Object.hasOwn(value ?? {}, field.name),
  );
  return missing.length > 0
    ? listing({ pt: 'Falta', en: 'Missing' }, missing)
    : listing({ pt: 'Campos aceitos', en: 'Accepted fields' }, fields);
}

function listing(label: Text, items: readonly { name: string }[]): Text {
  const names = items.map(({ name }) => name).join(', ');
  return { pt: `${label.pt}: ${names}.`, en: `${label.en}: ${names}.` };
}
