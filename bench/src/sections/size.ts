// Bundle sizes, ours and the peers'.
import { BROWSER_APP, BUNDLES, type Bundle, bundle, gzippedBytes, MAIN, WITH_GRANT } from '../bundles.ts';
import { type Section, table } from '../harness/report.ts';

const TARGETS: [Bundle, mostBytes: number][] = [
  [MAIN, 19_000],
  [WITH_GRANT, 22_000],
  [BROWSER_APP, 27_000],
];

const PEERS = {
  'oidc-client-ts': 'UserManager',
  '@supabase/auth-js': 'AuthClient',
  '@auth0/auth0-spa-js': 'createAuth0Client',
  '@badgateway/oauth2-client': 'OAuth2Client, OAuth2Fetch',
  'axios-auth-refresh': 'createAuthRefresh',
  'axios-auth-refresh-queue': 'applyAuthTokenInterceptor',
  axios: 'default',
};

export const size: Section = async () => {
  const codes = new Map(await Promise.all(BUNDLES.map(async (item) => [item, await bundle(item.imports)] as const)));
  const bytesOf = (item: Bundle): number => gzippedBytes(codes.get(item) ?? '');
  const peers = await Promise.all(
    Object.entries(PEERS).map(async ([entry, names]) => {
      const code = await bundle({ [entry]: names }, entry === 'axios' ? { external: [] } : {});
      return [entry, (gzippedBytes(code) / 1000).toFixed(1)];
    }),
  );
  // Loaded late, since it brings the TypeScript compiler.
  const parts = await (await import('../size-profile.ts')).profileSize();
  return {
    tables: [
      table(['Bundle', 'kB'], [...TARGETS.map(([item]) => [item.label, (bytesOf(item) / 1000).toFixed(1)]), ...peers]),
      `Cut out alone, each part of the first would save, in kB: ${parts.map(({ part, gzipped }) => `${part} ${(gzipped / 1000).toFixed(1)}`).join(', ')}.`,
    ],
    details: [
      table(
        ['Bundle', 'Minified bytes', 'Gzipped bytes', 'Budget'],
        [...codes].map(([item, code]) => [item.label, Buffer.byteLength(code), bytesOf(item), item.budget]),
      ),
      table(
        ['Part', 'Minified bytes', 'Gzipped bytes'],
        parts.map(({ part, minified, gzipped }) => [part, minified, gzipped]),
      ),
    ],
    targets: TARGETS.map(([item, mostBytes]) => ({
      goal: `${item.label}: ${mostBytes / 1000} kB`,
      isMet: bytesOf(item) <= mostBytes,
    })),
  };
};
