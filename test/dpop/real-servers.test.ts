// oidc-provider with nonces required, and an API that requires DPoP, demands nonces and refuses a proof that it has seen.
import { OTHER_RESOURCE, startServers } from '@bearerkit/example-servers';
import { audienceSession, createSession, memoryStore } from 'bearerkit';
import { dpop } from 'bearerkit/dpop';
import {
  clientCredentialsGrant,
  deviceLogin,
  jwtBearerGrant,
  pkceLogin,
  refreshTokenGrant,
  revocation,
  tokenExchangeGrant,
} from 'bearerkit/oauth';
import { decodeJwt } from 'jose';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rejection } from '../support/gate.ts';
import { stopClock, TRANSPORTS } from '../transports/transports.ts';
import { newKey, recordIn, thumbprintOf } from './support.ts';

async function start() {
  const { auth, api, close } = await startServers({ dpop: true, accessTokenSeconds: 60, deviceIntervalSeconds: 0.01 });
  onTestFinished(close);
  const key = await newKey();
  const proofs = dpop({ key, required: true });
  const app = {
    ...auth.clients.public,
    scopes: ['openid', 'orders:read'],
    redirectUri: auth.redirectUri,
    dpop: proofs,
  };

  async function logIn(request = {}, options = app) {
    const login = pkceLogin(options);
    const { url, pending } = await login.start(request);
    return { url: new URL(url), tokens: await login.finish({ url: await auth.authorize(url), pending }) };
  }
  const countGranted = () => auth.counts.tokenCalls - auth.countNonceDemands();
  return { auth, api, key, jkt: await thumbprintOf(key), proofs, app, logIn, countGranted };
}

describe.each(TRANSPORTS)('$name', (transport) => {
  test('after a PKCE login, 50 callers pass four expiries and four changes of nonce with one token call per token', async () => {
    const advance = stopClock();
    const { auth, api, jkt, proofs, app, logIn } = await start();
    const { url, tokens } = await logIn();
    expect(url.searchParams.get('dpop_jkt')).toBe(jkt);
    expect(tokens).toMatchObject({ tokenType: 'DPoP', dpopJkt: jkt });
    expect(tokens.extras).toEqual({});

    const session = createSession({ dpop: proofs, refresh: refreshTokenGrant(app), store: memoryStore() });
    await session.signIn(tokens);
    const call = transport.connect({ baseURL: api.url, session });
    for (let serial = 1; serial <= 5; serial++) {
      const answers = await Promise.all(Array.from({ length: 50 }, () => call('/me')));
      expect(answers.map(({ status, data }) => [status, data.serial])).toEqual(Array(50).fill([200, serial]));
      advance(61_000);
      api.changeNonce();
    }
    // The one call beyond the five is the login's first, which learns the nonce.
    expect(auth.counts).toMatchObject({ tokenCalls: 6, refreshes: 4, reusedRefreshTokens: 0 });
    expect(auth.countNonceDemands()).toBe(1);
  });

  test('a revoked token and a new nonce at once, and a step-up, each end in a replay', async () => {
    const { api, proofs, app, logIn, countGranted } = await start();
    const stepUp = async (context) => (await logIn(context)).tokens;
    const session = createSession({
      dpop: proofs,
      refresh: refreshTokenGrant(app),
      stepUp,
      tokens: (await logIn()).tokens,
    });
    const call = transport.connect({ baseURL: api.url, session });
    api.refuseIssuedTokens();
    expect((await call('/orders')).status).toBe(200);
    expect(countGranted()).toBe(2);
    api.changeNonce();
    expect((await call('/reports')).status).toBe(200);
    expect(countGranted()).toBe(3);
  });

  test('a copy of the stored record is of no use to another client', async () => {
    const { auth, api, proofs, app, logIn } = await start();
    const store = memoryStore();
    const session = createSession({ dpop: proofs, refresh: refreshTokenGrant(app), store });
    await session.signIn((await logIn()).tokens);
    const { accessToken, refreshToken } = (await recordIn(store)).bound;
    const otherKey = await newKey();
    const theirs = dpop({ key: otherKey });
    const theirApp = { ...app, dpop: theirs };

    // The record as it is: the copy's session does not even try.
    const copy = memoryStore();
    await copy.compareAndSet(undefined, await store.read());
    const copied = createSession({ dpop: theirs, refresh: refreshTokenGrant(theirApp), store: copy });
    await expect(transport.connect({ baseURL: api.url, session: copied })('/me')).rejects.toThrow(/another DPoP key/);

    // The tokens by themselves, as bearer tokens and with the other key: the servers refuse them.
    const dpopJkt = await thumbprintOf(otherKey);
    for (const other of [
      createSession({ tokens: { accessToken } }),
      createSession({ dpop: theirs, tokens: { accessToken, tokenType: 'DPoP', dpopJkt } }),
    ]) {
      const { status } = await transport.connect({ baseURL: api.url, session: other, acceptsAnyStatus: true })('/me');
      expect([400, 401]).toContain(status);
    }
    for (const options of [{ ...app, dpop: undefined }, theirApp]) {
      const other = createSession({
        dpop: options.dpop,
        refresh: refreshTokenGrant(options),
        tokens: { refreshToken },
      });
      expect(await rejection(other.getAccessToken())).toMatchObject({ serverCode: 'invalid_grant' });
    }
    expect(api.counts.accepted).toBe(0);

    await session.refresh();
    expect((await transport.connect({ baseURL: api.url, session })('/me')).status).toBe(200);
    expect(auth.counts.reusedRefreshTokens).toBe(0);
  });

  test('each audience has a bound token of its own', async () => {
    const { api, jkt, proofs, app, logIn, countGranted } = await start();
    const shipping = { ...app, resource: OTHER_RESOURCE };
    const { tokens } = await logIn({ params: { resource: [OTHER_RESOURCE, api.url] } }, shipping);
    const store = memoryStore();
    const session = createSession({ dpop: proofs, refresh: refreshTokenGrant(shipping), store });
    await session.signIn(tokens);
    const orders = audienceSession(session, { resource: api.url, scopes: ['orders:read'] });
    const call = transport.connect({ baseURL: api.url, session: orders });
    expect((await call('/orders')).status).toBe(200);
    api.refuseIssuedTokens();
    expect((await call('/orders')).status).toBe(200);
    expect(countGranted()).toBe(3);

    expect(await orders.getTokens()).toMatchObject({ tokenType: 'DPoP', dpopJkt: jkt });
    expect(await session.getTokens()).toMatchObject({ accessToken: tokens.accessToken, tokenType: 'DPoP' });
    const record = await recordIn(store);
    expect(record.tokens).toBeUndefined();
    expect(Object.values(record.bound.audiences)).toMatchObject([{ tokenType: 'DPoP' }]);
  });

  test('every service grant, and the device login, brings a token that works', async () => {
    const { auth, api, key, jkt } = await start();
    const { privateJwk: _, ...byKey } = auth.clients.privateKeyJwt;
    const subjectToken = (
      await (await auth.postAs('basic', '/token', { grant_type: 'client_credentials', scope: 'orders:read' })).json()
    ).access_token;
    const showCode = ({ userCode }) => auth.approveDevice(userCode);
    const ways = [
      (app) => ({ refresh: clientCredentialsGrant({ ...app, ...auth.clients.basic }) }),
      // The server refuses a client assertion that it has seen, also with a proof that it refused.
      (app) => ({ refresh: clientCredentialsGrant({ ...app, ...byKey }) }),
      (app) => ({ refresh: jwtBearerGrant({ ...app, ...auth.clients.post, assertion: () => auth.signAssertion() }) }),
      (app) => ({ refresh: tokenExchangeGrant({ ...app, ...auth.clients.basic, subjectToken }) }),
      async (app) => ({ tokens: await deviceLogin({ ...app, ...auth.clients.public, showCode })() }),
    ];
    for (const [index, way] of ways.entries()) {
      const proofs = dpop({ key });
      const session = createSession({ dpop: proofs, ...(await way({ dpop: proofs, scopes: ['orders:read'] })) });
      expect((await transport.connect({ baseURL: api.url, session })('/orders')).status).toBe(200);
      expect(decodeJwt(await session.getAccessToken()).cnf).toEqual({ jkt });
      expect(auth.countNonceDemands()).toBe(index + 1);
    }
  });
});

test('a service steps up to a bound token', async () => {
  const { auth, api, proofs } = await start();
  const refresh = clientCredentialsGrant({
    ...auth.clients.basic,
    dpop: proofs,
    scopes: ['orders:read'],
    allowedScopes: ['orders:write'],
  });
  const session = createSession({ dpop: proofs, refresh, stepUp: refresh.stepUp });
  expect((await TRANSPORTS[0].connect({ baseURL: api.url, session })('/orders', { method: 'POST' })).status).toBe(201);
});

test('a sign-out revokes the bound refresh token', async () => {
  const { auth, proofs, app, logIn } = await start();
  const session = createSession({ dpop: proofs, revoke: revocation(app), tokens: (await logIn()).tokens });
  await session.signOut();
  expect(auth.counts.revocations).toBe(1);
});
