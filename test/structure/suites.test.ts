// `npm test` and `npm run test:matrix` must leave no test out between them.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { inCheckout, ROOT, readText } from '../packaging/checkout.ts';
import { filesUnder, importsOf } from './import-graph.ts';

let listed: { file: string; projectName: string }[];

beforeAll(() => {
  const command = [inCheckout('node_modules/vitest/vitest.mjs'), 'list', '--filesOnly', '--json'];
  listed = JSON.parse(execFileSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8' }));
});

const filesOf = (project: string) =>
  listed
    .filter(({ projectName }) => projectName === project)
    .map(({ file }) => relative(ROOT, file).replaceAll('\\', '/'));

test('every test file is in exactly one of `main` and `matrix`', () => {
  const testFiles = filesUnder('.').filter((path) => /\.(test|spec)\.[cm]?[jt]sx?$/.test(path));
  expect([...filesOf('main'), ...filesOf('matrix')].sort()).toEqual(testFiles.sort());
});

// `npm test` installs no browser, so such a test would be skipped there and run nowhere.
test('no test in `main` needs a browser or a package of the matrix', () => {
  const importers = new Map(filesOf('main').map((path) => [path, path]));
  for (const [path, testFile] of importers) {
    if (!path.endsWith('.ts') || path.startsWith('packages/') || !existsSync(inCheckout(path))) continue;
    for (const imported of importsOf(path, readText(path))) importers.set(imported, testFile);
  }
  expect([...importers.keys()]).toContain('test/support/loopback.ts');
  expect([...importers].filter(([path]) => /^test\/(matrix\/|support\/chromium)/.test(path))).toEqual([]);
});
