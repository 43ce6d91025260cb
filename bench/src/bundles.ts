// What a user's bundler makes of dist/. test/size holds these bundles to their budgets.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build } from 'esbuild';

/** For each entry, the names that an app imports from it, or `*`. */
export type Imports = Record<string, string>;

export interface Bundle {
  label: string;
  imports: Imports;
  /** In gzipped bytes: about 3% above the present size, so that growth is a decision. It is no target. */
  budget: number;
}

export const MAIN: Bundle = {
  label: 'Client and session',
  imports: { bearerkit: 'createClient, createSession, isBearerError' },
  budget: 24_300,
};

export const WITH_GRANT: Bundle = {
  label: 'With `refreshTokenGrant`',
  imports: { ...MAIN.imports, 'bearerkit/oauth': 'refreshTokenGrant' },
  budget: 27_700,
};

export const BROWSER_APP: Bundle = {
  label: 'Browser app',
  imports: {
    'bearerkit/fetch': 'createFetch, createSession',
    'bearerkit/browser': 'indexedDbStore',
    'bearerkit/oauth': 'refreshTokenGrant, pkceLogin',
  },
  budget: 30_300,
};

const allOf = (entry: string, budget: number): Bundle => ({ label: entry, imports: { [entry]: '*' }, budget });

export const BUNDLES: Bundle[] = [
  MAIN,
  WITH_GRANT,
  BROWSER_APP,
  {
    label: 'Client and session on fetch',
    imports: { 'bearerkit/fetch': 'createFetch, createSession, isBearerError' },
    budget: 22_400,
  },
  { label: '`refreshTokenGrant` alone', imports: { 'bearerkit/oauth': 'refreshTokenGrant' }, budget: 7000 },
  allOf('bearerkit', 27_500),
  allOf('bearerkit/fetch', 25_600),
  allOf('bearerkit/oauth', 14_400),
  allOf('bearerkit/browser', 1790),
  allOf('bearerkit/file', 2860),
  allOf('bearerkit/redis', 2820),
  allOf('bearerkit/postgres', 3300),
  allOf('bearerkit/dpop', 9600),
  allOf('bearerkit/testing', 4790),
];

export const gzippedBytes = (code: string): number => gzipSync(code, { level: 9 }).length;

/** Minified, with all that it needs but axios, msw and Node's modules. */
export async function bundle(imports: Imports, options?: BuildOptions): Promise<string> {
  const lines = Object.entries(imports).map(
    ([entry, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${entry}';`,
  );
  const { outputFiles } = await build({
    stdin: {
      contents: lines.join(''),
      // From here both packages' libraries are found.
      resolveDir: fileURLToPath(new URL('../peers', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: ['axios', 'msw', 'node:*'],
    logLevel: 'error',
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
