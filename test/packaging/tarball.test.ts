// One `npm pack` and one install serve every test here.
import { cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENTRIES, inCheckout, manifest, readText, requireBuild } from './checkout.ts';
import { createOutside, INSTALL_TIMEOUT_MS, shell } from './outside.ts';
import { typeErrorsIn } from './type-errors.ts';

const require = createRequire(import.meta.url);
const NODE = process.execPath;

function programOf(name) {
  const { bin } = JSON.parse(readText('test/packaging/node_modules', name, 'package.json'));
  return inCheckout('test/packaging/node_modules', name, bin[name] ?? bin);
}

let outside;
let packed;
let installed;

beforeAll(async () => {
  requireBuild();
  outside = createOutside();
  await outside.copyCheckout();
  // `prepare` finds this up to date, and spares a second build.
  cpSync(inCheckout('dist'), join(outside.copy, 'dist'), { recursive: true });
  [packed] = JSON.parse(await shell('npm pack --json', outside.copy));
  await outside.install(join(outside.copy, packed.filename));
  installed = readdirSync(join(outside.app, 'node_modules'));
  outside.link('msw');
  outside.link('@types/node');
}, INSTALL_TIMEOUT_MS);

afterAll(() => outside?.remove());

describe('the tarball', () => {
  test('holds the build, the manual and the licences, and nothing else', () => {
    const targets = Object.values(manifest.exports).flatMap((target) =>
      typeof target === 'string' ? target : Object.values(target).flatMap(Object.values),
    );
    const pages = readdirSync(inCheckout('docs')).filter((name) => name.endsWith('.md'));
    const isChunk = (path) => /^dist\/[\w-]+-[\w-]{8}\.(c?js|d\.c?ts)$/.test(path);
    expect(
      packed.files
        .map(({ path }) => path)
        .filter((path) => !isChunk(path))
        .sort(),
    ).toEqual(
      [
        ...targets.map((target) => target.slice('./'.length)),
        ...pages.map((name) => `docs/${name}`),
        'dist/THIRD-PARTY-NOTICES.txt',
        'LICENSE',
        'README.md',
      ].sort(),
    );
  });

  test('brings no dependency, and no msw', () => {
    expect(require(join(outside.app, 'node_modules/bearerkit/package.json')).dependencies).toBeUndefined();
    expect(installed).toContain('bearerkit');
    expect(installed).not.toContain('msw');
  });
});

describe('a refresh and a scope error work', () => {
  // Without require(esm), as before Node 20.19, any ESM-only import of the CommonJS build fails.
  const strictlyCommonJs = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const jestConfig = JSON.stringify({
    transform: {},
    testRegex: 'jest\\.cjs$',
    watchman: false,
    cacheDirectory: 'cache',
  });

  test.each([
    ['Node, as ESM', NODE, ['import.mjs']],
    ['Node, as CommonJS', NODE, ['require.cjs']],
    ['Node, as CommonJS that cannot require ESM', NODE, [...strictlyCommonJs, 'require.cjs']],
    ['Jest, with no transform', NODE, [programOf('jest'), '--runInBand', '--config', jestConfig]],
    ['Bun', programOf('bun'), ['--no-install', 'import.mjs']],
    [
      'Deno',
      inCheckout('test/packaging/node_modules/deno/deno'),
      ['run', '--cached-only', '--allow-net=127.0.0.1', '-RWES', 'import.mjs'],
    ],
  ])('in %s, where bearerkit/testing loads if msw does', async (_, program, args) => {
    const { msw, testing } = await outside.expectScenario(program, args);
    expect(testing).toBe(msw);
    if (args.includes('import.mjs')) expect(testing).toBe(true);
  });

  test('in workerd, with no Node compatibility', async () => {
    await build({
      absWorkingDir: outside.app,
      entryPoints: ['worker.mjs'],
      outfile: 'worker.bundle.js',
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser'],
    });
    const { stores } = await outside.expectScenario(require('workerd').default, ['test', 'worker.capnp']);
    expect(stores).toEqual(['function', 'function']);
  });

  test.each([
    ['cjs', 'esm'],
    ['esm', 'cjs'],
  ])('with the session and isBearerError of the %s build, and the clients of the %s build', async (...formats) => {
    expect(await outside.expectScenario(NODE, ['mixed.mjs', ...formats])).toEqual({ isTwoCopies: true });
  });
});

describe.each(['esm', 'cjs'])('the %s build', (format) => {
  let report;
  beforeAll(async () => {
    report = await outside.run(NODE, ['inspect.mjs', format, ...ENTRIES]);
  });

  test('starts nothing and changes nothing when it is loaded', () => {
    expect(report.effects).toEqual([]);
  });

  test('has the exports of the source', async () => {
    const sources = await Promise.all(ENTRIES.map((entry) => import(entry)));
    expect(report.exports).toEqual(sources.map((source) => Object.keys(source).sort()));
  });

  test('has each error class once, across all entries', () => {
    const { names, classes, ofAnotherBase } = report.errors;
    expect(names).toBeGreaterThan(9);
    expect(classes).toBe(names);
    expect(ofAnotherBase).toEqual([]);
  });

  test('uses the axios of its own format', () => {
    expect(report.axios).toEqual([format]);
  });
});

describe('the types resolve, narrow, and pass with skipLibCheck off', () => {
  const oldestAxios = { axios: [inCheckout('test/node_modules/axios-oldest/index.d.ts')] };
  const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] };

  test.each([
    ['under nodenext', ['mts', 'cts'], { module: 'nodenext', lib: ['es2022', 'dom'], types: ['node'] }],
    ['under nodenext, without the DOM', ['mts', 'cts'], { module: 'nodenext', lib: ['es2022'], types: ['node'] }],
    ["under bundler, without Node's types", ['ts'], BUNDLER],
    ['under bundler, with the oldest axios', ['ts'], { ...BUNDLER, paths: oldestAxios }],
  ])('%s', { timeout: 180_000 }, (_, extensions, settings) => {
    const { checked, errors } = typeErrorsIn(outside.app, extensions, settings);
    expect(errors).toBe('');
    expect(checked).toEqual(
      expect.arrayContaining(extensions.includes('cts') ? ['index.d.ts', 'index.d.cts'] : ['index.d.ts']),
    );
  });
});
