// oidc-provider with two resources, and an API for each.
import { OTHER_RESOURCE, startServers } from '@bearerkit/example-servers';
import { pkceLogin } from 'bearerkit/oauth';
import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { expect, onTestFinished, vi } from 'vitest';
import { serve } from '../support/loopback.ts';

const LIFE_SECONDS = 600;
const CALLERS = 50;
const EXPIRIES = 4;
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-expose-headers': 'www-authenticate',
  'access-control-max-age': '600',
};

async function startApi(keys, audience) {
  const seen = new Set<string>();
  const url = await serve(async ({ method, headers }, response) => {
    if (method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const token = `${headers.authorization}`.replace('Bearer ', '');
    seen.add(token);
    await jwtVerify(token, keys, { audience }).then(
      () => response.writeHead(200, CORS).end(),
      () => response.writeHead(401, { ...CORS, 'www-authenticate': 'Bearer error="invalid_token"' }).end(),
    );
  });
  /** `audiences` has the `aud` of each token that it was ever sent. */
  return { url, resource: audience, audiences: () => [...seen].map((token) => decodeJwt(token).aud) };
}

export async function startTwoApis() {
  const { auth, api, close } = await startServers({ accessTokenSeconds: LIFE_SECONDS });
  onTestFinished(close);
  const keys = createLocalJWKSet(await (await fetch(`${auth.issuer}/jwks`)).json());
  const [orders, reports] = await Promise.all([startApi(keys, api.url), startApi(keys, OTHER_RESOURCE)]);
  const scopes = ['openid', 'orders:read', 'reports:read'];
  const app = { ...auth.clients.public, redirectUri: auth.redirectUri, resource: orders.resource, scopes };
  const target = { resource: reports.resource, scopes: ['reports:read'] };
  return { auth, orders, reports, settings: { app, target, ordersUrl: orders.url, reportsUrl: reports.url } };
}

/**
 * Signs the first sharer in, and has all call both APIs at the start and after each expiry. An expiry is a move of this
 * process's clock, and so of the servers'. A sharer without `moveClock` does not foresee it, and learns by a 401.
 */
export async function goThroughExpiries({ auth, orders, reports, settings }, sharers) {
  const login = pkceLogin(settings.app);
  const { url, pending } = await login.start({ params: { resource: [orders.resource, reports.resource] } });
  await sharers[0].signIn(await login.finish({ url: await auth.authorize(url), pending }));
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());

  for (let expiries = 0; expiries <= EXPIRIES; expiries++) {
    const statuses = await Promise.all(sharers.map((sharer) => sharer.callBoth(CALLERS)));
    expect(statuses.flat()).toEqual(Array(2 * CALLERS * sharers.length).fill(200));
    // The login brought the first token for the orders.
    expect(auth.counts).toMatchObject({ refreshes: 2 * expiries + 1, reusedRefreshTokens: 0 });
    vi.setSystemTime(Date.now() + LIFE_SECONDS * 1000);
    await Promise.all(sharers.map((sharer) => sharer.moveClock?.(LIFE_SECONDS * 1000)));
  }
  for (const api of [orders, reports]) expect(api.audiences()).toEqual(Array(EXPIRIES + 1).fill(api.resource));
}
