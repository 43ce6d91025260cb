import { beforeAll } from 'vitest';
import { startBackend } from '../../support/backend.ts';
import { compileApp, compileGlobals, launch } from './runtime.ts';

const EVERYTHING = `export * from 'bearerkit';
export * from 'bearerkit/oauth';
export * from 'bearerkit/dpop';
export { createFetch } from 'bearerkit/fetch';`;

/** For the enclosing suite: the ways to start an app on that version, which has all that bearerkit exports. */
export function useReactNative(version: string) {
  let scripts: Parameters<typeof launch>[0];
  beforeAll(async () => {
    scripts = await Promise.all([compileGlobals(version), compileApp(EVERYTHING)]);
  });
  const start = (options?: Parameters<typeof launch>[1]) => launch(scripts, options);

  /** A signed-in session and both clients, on a loopback backend. */
  async function signedIn(sessionOptions = {}, clientOptions = {}) {
    const [native, backend] = [start(), await startBackend()];
    const refresh = native.refreshTokenGrant({ tokenEndpoint: backend.tokenEndpoint, clientId: 'app' });
    const session = native.createSession({ tokens: backend.issue(), refresh, ...sessionOptions });
    const api = native.createClient({ baseURL: backend.url, session, ...clientOptions });
    const apiFetch = native.createFetch({ origins: [backend.url], session, ...clientOptions });
    return { native, backend, session, api, apiFetch, url: backend.url };
  }

  return { start, signedIn };
}
