import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isTypeDefinitionNode, isTypeExtensionNode, parse, visit as visitSdl } from 'graphql';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { AREAS } from '../scripts/area-order.js';
import { ROOT } from './support/command-line.ts';

const FILES = ['client', 'core', 'graph', 'server', 'workers']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.(test|generated|d)\.ts$/.test(file))
  .map((file) =>
    ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest, true),
  );

function nodesOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}
const NODES = FILES.flatMap((file) => nodesOf(file));
const placeOf = (node: ts.Node) =>
  `${node.getSourceFile().fileName}: ${node.getText().slice(0, 80)}`;

test('no module imports itself by way of others, types aside', () => {
  const importsOf = new Map(
    FILES.map(({ fileName, statements }) => [
      fileName,
      statements
        .filter(ts.isImportDeclaration)
        .filter(({ importClause }) => importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword)
        .map(({ moduleSpecifier }) =>
          join(dirname(fileName), moduleSpecifier.getText().slice(1, -1)),
        ),
    ]),
  );
  const cycles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file))
      return void cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    for (const next of importsOf.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  }
  for (const file of importsOf.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test('every message has both languages, with the same placeholders', () => {
  const wording = (node: ts.ObjectLiteralExpression, language: string) =>
    node.properties
      .find(({ name }) => name?.getText() === language)
      ?.getText()
      .slice(language.length);
  const placeholders = (text: string) => [...new Set(text.match(/(?<!\$)\{\w+\}/g))].sort().join();
  const messages = NODES.filter(ts.isObjectLiteralExpression)
    .map((node) => ({ node, pt: wording(node, 'pt'), en: wording(node, 'en') }))
    // In a style, `pt` is a padding.
    .filter(({ pt, en }) => /['`]/.test(pt ?? '') || en !== undefined);
  const isWritten = (text: string | undefined): text is string =>
    text !== undefined && !/^:\s*''$/.test(text);
  const faulty = messages.filter(
    ({ pt, en }) => !isWritten(pt) || !isWritten(en) || placeholders(pt) !== placeholders(en),
  );
  expect(faulty.map(({ node }) => placeOf(node))).toEqual([]);
  expect(messages.length).toBeGreaterThan(1000);
});

test('no screen has words of its own, outside a message', () => {
  const isProse = (text: string) => /\p{L}{3}/u.test(text.replace(/Guarita|CPF|CNPJ/g, ''));
  const written = NODES.filter(
    (node) =>
      (ts.isJsxText(node) && isProse(node.text)) ||
      (ts.isJsxAttribute(node) &&
        /^(label|title|placeholder|alt|aria-label|helperText|empty)$/.test(node.name.getText()) &&
        !!node.initializer &&
        ts.isStringLiteral(node.initializer) &&
        isProse(node.initializer.text)),
  );
  expect(written.map(placeOf)).toEqual([]);
});

test("no feature's SDL names a type of a later area", () => {
  const documents = AREAS.flatMap((area, rank) =>
    readdirSync(join(ROOT, 'graph', area), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.graphql'))
      .map((file) => `graph/${area}/${file}`)
      .map((file) => ({ file, rank, sdl: parse(readFileSync(join(ROOT, file), 'utf8')) })),
  );
  const rankOf = new Map(
    documents.flatMap(({ sdl, rank }) =>
      sdl.definitions.filter(isTypeDefinitionNode).map(({ name }) => [name.value, rank] as const),
    ),
  );
  const backwards: string[] = [];
  for (const { file, rank, sdl } of documents) {
    const named = sdl.definitions.filter(isTypeExtensionNode).map(({ name }) => name.value);
    visitSdl(sdl, { NamedType: ({ name }) => void named.push(name.value) });
    const later = named.filter((name) => (rankOf.get(name) ?? 0) > rank);
    backwards.push(...later.map((name) => `${file}: ${name}`));
  }
  expect(backwards).toEqual([]);
  expect(rankOf.size).toBeGreaterThan(100);
});
