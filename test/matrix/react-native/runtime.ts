// An app's JavaScript world: a bare context, in which React Native sets up its own globals.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createContext, Script } from 'node:vm';
import { build, type Plugin, transform } from 'esbuild';
import removeTypes from 'flow-remove-types';
import { onTestFinished } from 'vitest';
import { nativeModules } from './native-modules.ts';
import { release } from './releases.ts';

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const sourceOf = (name: string) => pathOf(`../../../packages/${name}/src/index.ts`);

const withoutFlow: Plugin = {
  name: 'without-flow',
  setup(bundler) {
    bundler.onLoad({ filter: /\.react-native\/.*\.js$/ }, async ({ path }) => {
      const flow = await readFile(path, 'utf8');
      // A field without a value only states a type, but a private one must be declared.
      const source = `${removeTypes(flow, { all: true, ignoreUninitializedFields: !flow.includes('this.#') })}`;
      // Some files mix `import` with `module.exports`.
      return { contents: (await transform(source, { format: 'cjs' })).code };
    });
  },
};

async function compile(contents: string, resolveDir: string, options) {
  const stdin = { contents, resolveDir, loader: 'ts' };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: 'error', ...options });
  return new Script(outputFiles[0].text);
}

/** The script that installs that version's fetch, XMLHttpRequest, URL, FormData, Blob and AbortController. */
export const compileGlobals = (version: string) =>
  compile(
    `require('./Core/setUpGlobals');
    require('./EventEmitter/RCTDeviceEventEmitter');
    require('./Core/setUpXHR');
    require('./Core/setUpNavigator');`,
    `${release(version)}/Libraries`,
    { plugins: [withoutFlow], resolveExtensions: ['.android.js', '.js'], define: { __DEV__: 'false' } },
  );

/** An app's module, whose exports become the global `app`. `external` modules come from `launch`. */
export const compileApp = (source: string, external: string[] = []) =>
  compile(source, pathOf('.'), {
    globalName: 'app',
    conditions: ['react-native'],
    external,
    alias: {
      bearerkit: sourceOf('axios'),
      'bearerkit/fetch': sourceOf('fetch'),
      'bearerkit/oauth': sourceOf('oauth'),
      'bearerkit/dpop': sourceOf('dpop'),
    },
  });

/** Runs the scripts in a new context, until the test ends. Returns its globals, with the app's exports. */
export function launch(scripts: Script[], { network = fetch, modules = {} } = {}) {
  const timers = new Set<NodeJS.Timeout>();
  onTestFinished(() => timers.forEach(clearTimeout));
  const context = createContext({
    // Hermes and the native side bring these. Timers are numbers there.
    ...{ console, atob, btoa, queueMicrotask, clearTimeout, performance: { now: () => performance.now() } },
    setTimeout(work, ms) {
      const timer = setTimeout(work, ms);
      timers.add(timer);
      return Number(timer);
    },
    nativeModuleProxy: nativeModules((event, data) => world.__rctDeviceEventEmitter.emit(event, data), network),
    require: (name) => modules[name],
  });
  const world = new Script(
    'delete globalThis.WeakRef; delete globalThis.FinalizationRegistry; globalThis.global = globalThis',
  ).runInContext(context);
  for (const script of scripts) script.runInContext(context);
  return Object.assign(world, world.app);
}
