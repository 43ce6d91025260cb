// Which file imports which, type imports included. Paths are from the checkout's root.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { inCheckout } from '../packaging/checkout.ts';

export type ImportGraph = Map<string, string[]>;

/** The files under a folder, but for installed, built and hidden ones. */
export const filesUnder = (folder: string): string[] =>
  readdirSync(inCheckout(folder), { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules$|dist$|\.)/.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : path;
    });

function resolve(specifier: string, importer: string) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(importer), specifier);
  const [, name, file = 'index'] = specifier.match(/^@bearerkit\/([\w-]+)(?:\/(\w+))?$/) ?? [];
  return name ? `packages/${name}/src/${file}.ts` : undefined;
}

function specifiersIn(path: string, source: string) {
  const specifiers: string[] = [];
  function visit(node: ts.Node) {
    let named: ts.Node | undefined;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) named = node.moduleSpecifier;
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) named = node.argument.literal;
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) named = node.arguments[0];
    if (named && ts.isStringLiteralLike(named)) specifiers.push(named.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest));
  return specifiers;
}

/** The project's own files that a file imports. */
export const importsOf = (path: string, source: string) => [
  ...new Set(specifiersIn(path, source).flatMap((specifier) => resolve(specifier, path) ?? [])),
];

export const graphOf = (sources: Record<string, string>): ImportGraph =>
  new Map(Object.entries(sources).map(([path, source]) => [path, importsOf(path, source)]));

/** At least one circle of each knot, as `a > b > a`. */
export function circlesIn(graph: ImportGraph) {
  const circles: string[] = [];
  const visited = new Set<string>();
  function visit(path: string, trail: string[]) {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    if (visited.has(path)) return;
    visited.add(path);
    for (const imported of graph.get(path) ?? []) visit(imported, [...trail, path]);
  }
  for (const path of graph.keys()) visit(path, []);
  return circles;
}

/** The imports, as `a > b`, that a rule finds fault with. */
export const importsWhere = (graph: ImportGraph, isFault: (importer: string, imported: string) => boolean) =>
  [...graph].flatMap(([importer, imports]) =>
    imports.filter((imported) => isFault(importer, imported)).map((imported) => `${importer} > ${imported}`),
  );
