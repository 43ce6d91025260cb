import { createSession } from 'bearerkit';
import { refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createGate, rejection } from '../support/gate.ts';
import { json, scriptedFetch } from './support.ts';

afterEach(() => vi.useRealTimers());

const issuer = 'https://login.example/tenant';
const OIDC = `${issuer}/.well-known/openid-configuration`;
const RFC_8414 = 'https://login.example/.well-known/oauth-authorization-server/tenant';
const metadata = { issuer, token_endpoint: `${issuer}/token` };
const tokens = { accessToken: 'access-token-1', refreshToken: 'refresh-token-1' };

/** A grant whose discovery requests get `answer`, and whose token requests succeed. */
function grantWith(answer) {
  const { fetch, calls } = scriptedFetch((call) =>
    call.init.method === 'POST' ? json({ access_token: 'access-token-2' }) : answer(call),
  );
  const refresh = refreshTokenGrant({ issuer, clientId: 'shop', clientSecret: 'the-secret', fetch });
  const call = (signal = new AbortController().signal) => refresh({ refreshToken: 'refresh-token-1', signal });
  return { refresh, call, calls, urls: () => calls.map(({ url }) => url) };
}

test('sessions that share a grant share one discovery, which carries no credentials', async () => {
  const { refresh, calls, urls } = grantWith(() => json(metadata));
  const refreshOne = () => createSession({ tokens, refresh }).refresh();
  await Promise.all([refreshOne(), refreshOne()]);
  await refreshOne();
  expect(urls()).toEqual([OIDC, ...Array(3).fill(metadata.token_endpoint)]);
  expect(calls[0].init.headers.authorization).toBeUndefined();
});

test.each([
  ['a 404', () => json({}, 404)],
  ["an app's page", () => new Response('<html>')],
  ['a network error', () => Promise.reject(new TypeError('Failed to fetch'))],
])("after %s at OIDC's place, it looks at RFC 8414's", async (_, answer) => {
  const { call, urls } = grantWith(({ url }) => (url === OIDC ? answer() : json(metadata)));
  await call();
  expect(urls()).toEqual([OIDC, RFC_8414, metadata.token_endpoint]);
});

test.each([
  ['a 401', () => json({}, 401)],
  ['invalid_grant', () => json({ error: 'invalid_grant' }, 400)],
  ['a 404', () => json({}, 404)],
  ['a redirect', () => Response.redirect('https://other.example')],
  ['no issuer', () => json({ ...metadata, issuer: undefined })],
  ['no token endpoint', () => json({ issuer })],
  ['a token endpoint that is no http URL', () => json({ issuer, token_endpoint: 'file:///token' })],
  ['over 1 MiB', () => json({ ...metadata, more: 'x'.repeat(1024 * 1024) })],
])('metadata with %s is refused, and the session lives', async (_, answer) => {
  const session = createSession({ tokens, refresh: grantWith(answer).refresh });
  await expect(session.refresh()).rejects.toMatchObject({ code: 'refresh_failed', retryable: false });
  expect(session.state.status).toBe('signed-in');
});

test('a discovered endpoint on plain http is sent nothing', async () => {
  const { call, urls } = grantWith(() => json({ issuer, token_endpoint: 'http://login.example/token' }));
  await expect(call()).rejects.toMatchObject({ code: 'insecure_transport' });
  expect(urls()).toEqual([OIDC]);
});

test.each([
  ['a 503', () => json({}, 503)],
  ['a 429', () => json({}, 429)],
  ['a 503 beside a 404', ({ url }) => json({}, url === OIDC ? 503 : 404)],
  ['a 503 beside a redirect', ({ url }) => (url === OIDC ? json({}, 503) : Response.redirect(issuer))],
  ['a captive portal', () => new Response('<html>')],
  ['a network error', () => Promise.reject(new TypeError('fetch failed'))],
])('%s is an outage, and is not remembered', async (_, answer) => {
  let isDown = true;
  const { call } = grantWith((request) => (isDown ? answer(request) : json(metadata)));
  await expect(call()).rejects.toMatchObject({ code: 'refresh_failed', retryable: true });
  isDown = false;
  expect((await call()).status).toBe(200);
});

test("one caller's abort releases it, and leaves the discovery to the others", async () => {
  const gate = createGate();
  const { call, calls, urls } = grantWith(() => gate.pass().then(() => json(metadata)));
  const controller = new AbortController();
  const [first, second] = [call(controller.signal), call()];
  await gate.reached;
  controller.abort();
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  expect(calls[0].init.signal.aborted).toBe(false);
  gate.open();
  await second;
  expect(urls()).toEqual([OIDC, metadata.token_endpoint]);
});

test('a discovery that hangs is given up after 20 s, and begun anew by the next caller', async () => {
  vi.useFakeTimers();
  let isDown = true;
  const { call, calls } = grantWith(() => (isDown ? new Promise(() => {}) : json(metadata)));
  const failure = rejection(call());
  await vi.advanceTimersByTimeAsync(20_000);
  expect(await failure).toMatchObject({ retryable: true, message: expect.stringContaining('did not answer') });
  expect(calls.map(({ init }) => init.signal.aborted)).toEqual([true, true]);
  isDown = false;
  expect((await call()).status).toBe(200);
  expect(vi.getTimerCount()).toBe(0);
});

describe('a redirect for metadata', () => {
  const movedTo = (location) => new Response(null, { status: 301, headers: { location } });

  test.each([`${OIDC}/`, 'openid-configuration/'])('to %s is followed', async (location) => {
    const { call, urls } = grantWith(({ url }) => (url === OIDC ? movedTo(location) : json(metadata)));
    await call();
    expect(urls()).toEqual([OIDC, `${OIDC}/`, metadata.token_endpoint]);
  });

  test.each(['//other.example/', 'https://login.example:8443/', 'http://login.example/', 'https://a:b@login.example/'])(
    'to %s is not',
    async (location) => {
      const { call, urls } = grantWith(() => movedTo(location));
      await expect(call()).rejects.toThrow('a redirect, which is not followed');
      expect(urls()).toEqual([OIDC, RFC_8414]);
    },
  );

  test('is followed three times at most', async () => {
    const { call, urls } = grantWith(({ url }) => movedTo(url));
    await expect(call()).rejects.toMatchObject({ retryable: false });
    expect(urls()).toEqual([...Array(4).fill(OIDC), ...Array(4).fill(RFC_8414)]);
  });
});

test("metadata is read as it is, even where the client secret is a word in the issuer's URL", async () => {
  const { fetch, calls } = scriptedFetch(({ init }) => json(init.body ? { access_token: 'new' } : metadata));
  const refresh = refreshTokenGrant({ issuer, clientId: 'shop', clientSecret: 'login.example', fetch });
  await createSession({ tokens, refresh }).refresh();
  expect(calls[1].url).toBe(metadata.token_endpoint);
});

describe('the client secret goes', () => {
  const [BASIC, POST] = ['client_secret_basic', 'client_secret_post'];

  async function methodOf(make, offers, clientAuth = undefined) {
    const { fetch, calls } = scriptedFetch(() => json({ ...metadata, revocation_endpoint: issuer, ...offers }));
    const run = make({ issuer, clientId: 'shop', clientSecret: 'the-secret', clientAuth, fetch });
    await run({ ...tokens, signal: new AbortController().signal });
    return [calls[1].init.headers.authorization && BASIC, calls[1].form.has('client_secret') && POST].filter(Boolean);
  }

  test.each([
    [POST, [POST, 'none'], undefined],
    [BASIC, [POST, BASIC], undefined],
    [BASIC, ['private_key_jwt'], undefined],
    [BASIC, undefined, undefined],
    [BASIC, [POST], BASIC],
    [POST, [BASIC], POST],
  ])('by %s where the metadata offers %j and clientAuth is %s', async (method, offered, clientAuth) => {
    const offers = { token_endpoint_auth_methods_supported: offered };
    for (const make of [refreshTokenGrant, revocation])
      expect(await methodOf(make, offers, clientAuth)).toEqual([method]);
  });

  test('to the revocation endpoint by what that one offers', async () => {
    const offers = {
      token_endpoint_auth_methods_supported: [BASIC],
      revocation_endpoint_auth_methods_supported: [POST],
    };
    expect(await methodOf(revocation, offers)).toEqual([POST]);
  });
});
