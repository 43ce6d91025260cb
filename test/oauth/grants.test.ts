import { OTHER_RESOURCE } from '@bearerkit/example-servers';
import { createSession } from 'bearerkit';
import { clientCredentialsGrant, jwtBearerGrant, refreshTokenGrant, tokenExchangeGrant } from 'bearerkit/oauth';
import { decodeJwt } from 'jose';
import { describe, expect, test, vi } from 'vitest';
import { rejection } from '../support/gate.ts';
import { json, printed, realServers } from './support.ts';

const { auth, api, apps, open } = await realServers();

describe('refreshTokenGrant', () => {
  test.each(['public', 'basic', 'post', 'privateKeyJwt'] as const)('refreshes as the %s client', async (name) => {
    const tokens = await auth.signIn({ client: name });
    const app = { ...apps[name], ...(name === 'post' && { clientAuth: 'client_secret_post' as const }) };
    const { client, session } = open({ tokens, refresh: refreshTokenGrant(app) });
    for (let round = 0; round < 2; round++) {
      api.refuseIssuedTokens();
      expect((await client.get('/me')).data).toMatchObject({ sub: 'user-1', client_id: app.clientId });
    }
    expect((await session.getTokens()).refreshToken).not.toBe(tokens.refresh_token);
  });

  test('with a token endpoint it discovers nothing, and addresses its key to that endpoint', async () => {
    const { issuer: _, ...app } = apps.privateKeyJwt;
    const spy = vi.fn(fetch);
    const refresh = refreshTokenGrant({ ...app, tokenEndpoint: auth.tokenEndpoint, fetch: spy });
    await createSession({ tokens: await auth.signIn({ client: 'privateKeyJwt' }), refresh }).refresh();
    expect(spy.mock.calls.map(([url]) => url)).toEqual([auth.tokenEndpoint]);
    const assertion = new URLSearchParams(spy.mock.calls[0][1].body).get('client_assertion');
    expect(decodeJwt(assertion).aud).toBe(auth.tokenEndpoint);
  });

  test("the app's scopes do not narrow what was granted", async () => {
    const tokens = await auth.signIn({ scopes: ['orders:read', 'orders:write'] });
    const session = createSession({ tokens, refresh: refreshTokenGrant({ ...apps.public, scopes: ['orders:read'] }) });
    await session.refresh();
    expect(session.state.scopes).toEqual(['orders:read', 'orders:write']);
  });

  test('a revoked grant ends the session', async () => {
    const tokens = await auth.signIn();
    const session = createSession({ tokens, refresh: refreshTokenGrant(apps.public) });
    await auth.revokeGrant(tokens.refresh_token);
    await expect(session.refresh()).rejects.toMatchObject({ code: 'session_ended', reason: 'grant_rejected' });
  });

  test('a wrong secret is named, is not printed, and leaves the session signed in', async () => {
    const refresh = refreshTokenGrant({ ...apps.basic, clientSecret: 'not-the-right-secret' });
    const session = createSession({ tokens: await auth.signIn({ client: 'basic' }), refresh });
    const error = await rejection(session.refresh());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable: false, serverCode: 'invalid_client' });
    expect(printed(error, session, refresh)).not.toContain('not-the-right-secret');
    expect(session.state.status).toBe('signed-in');
  });

  test('without a refresh token it asks nothing, and a refused token leaves the session as it is', async () => {
    const refresh = refreshTokenGrant(apps.public);
    const { client, session } = open({ tokens: { accessToken: (await auth.signIn()).access_token }, refresh });
    const { tokenCalls } = auth.counts;
    api.refuseIssuedTokens();
    await expect(client.get('/me')).rejects.toMatchObject({ code: 'invalid_token' });
    expect(await refresh({ signal: new AbortController().signal })).toBeNull();
    expect([session.state.status, auth.counts.tokenCalls]).toEqual(['signed-in', tokenCalls]);
  });
});

describe('clientCredentialsGrant', () => {
  test.each(['basic', 'post', 'privateKeyJwt'] as const)('gets and replaces a token as the %s client', async (name) => {
    const { client } = open({ refresh: clientCredentialsGrant({ ...apps[name], scopes: ['orders:read'] }) });
    const first = (await client.get('/me')).data;
    expect(first).toMatchObject({ client_id: apps[name].clientId, scope: 'orders:read' });
    api.refuseIssuedTokens();
    expect((await client.get('/me')).data.serial).toBe(first.serial + 1);
  });

  test('asks for a token for another resource', async () => {
    const refresh = clientCredentialsGrant({ ...apps.basic, resource: OTHER_RESOURCE });
    expect(decodeJwt(await createSession({ refresh }).getAccessToken()).aud).toBe(OTHER_RESOURCE);
  });

  test.each([
    ['invalid_client', { clientSecret: 'not-the-right-secret' }],
    ['invalid_scope', { scopes: ['reports:read'] }],
    ['invalid_target', { resource: 'urn:example:unknown' }],
  ])('a refusal with %s is named and not retried', async (serverCode, change) => {
    const { tokenCalls } = auth.counts;
    const session = createSession({ refresh: clientCredentialsGrant({ ...apps.basic, ...change }) });
    const error = await rejection(session.getAccessToken());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable: false, serverCode });
    expect(error.message).toContain(serverCode);
    expect(auth.counts.tokenCalls).toBe(tokenCalls + 1);
  });
});

describe('jwtBearerGrant', () => {
  test('signs a new assertion for each token', async () => {
    const assertion = vi.fn(() => auth.signAssertion({ sub: 'user-7' }));
    const { client } = open({ refresh: jwtBearerGrant({ ...apps.public, assertion, scopes: ['orders:read'] }) });
    await client.get('/me');
    api.refuseIssuedTokens();
    expect((await client.get('/me')).data).toMatchObject({ sub: 'user-7', scope: 'orders:read' });
    expect(assertion).toHaveBeenCalledTimes(2);
  });

  test('a refused assertion does not end the session, and is not printed', async () => {
    const assertion = await auth.signAssertion();
    const session = createSession({ refresh: jwtBearerGrant({ ...apps.public, assertion }) });
    await session.ready();
    const error = await rejection(session.refresh());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable: false, serverCode: 'invalid_grant' });
    expect(printed(error)).not.toContain(assertion);
    expect(session.state.status).toBe('signed-in');
  });

  test('a function that returns no token is named', async () => {
    const session = createSession({ refresh: jwtBearerGrant({ ...apps.public, assertion: () => undefined }) });
    await expect(session.getAccessToken()).rejects.toThrow('`assertion` must return a token');
  });
});

describe('tokenExchangeGrant', () => {
  test("trades a user's token for one with another audience", async () => {
    const { access_token: subjectToken } = await auth.signIn({ user: 'user-3' });
    const refresh = tokenExchangeGrant({ ...apps.privateKeyJwt, subjectToken, audience: OTHER_RESOURCE });
    const claims = decodeJwt(await createSession({ refresh }).getAccessToken());
    expect(claims).toMatchObject({ sub: 'user-3', aud: OTHER_RESOURCE, client_id: 'service-key' });
  });

  test("follows the user's session, and fails for good once that has ended", async () => {
    const user = createSession({ tokens: await auth.signIn({ user: 'user-4' }) });
    const subjectToken = vi.fn(() => user.getAccessToken());
    const { client, session } = open({ refresh: tokenExchangeGrant({ ...apps.basic, subjectToken }) });
    expect((await client.get('/me')).data.sub).toBe('user-4');
    await user.signOut();
    const error = await rejection(session.refresh());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable: false, cause: { code: 'session_ended' } });
    expect(subjectToken).toHaveBeenCalledTimes(2);
  });

  test('a bad subject token is refused, and is not printed', async () => {
    const refresh = tokenExchangeGrant({ ...apps.basic, subjectToken: 'not-a-real-token' });
    const error = await rejection(createSession({ refresh }).getAccessToken());
    expect(error).toMatchObject({ retryable: false, serverCode: 'invalid_request' });
    expect(printed(error, refresh)).not.toContain('not-a-real-token');
  });
});

describe.each([
  ['assertion', jwtBearerGrant, {}],
  ['subjectToken', tokenExchangeGrant, {}],
  ['actorToken', tokenExchangeGrant, { subjectToken: 'any' }],
])('a function for %s that asks another server', (name, grant, others) => {
  test.each([
    [401, {}, false],
    [400, { error: 'invalid_grant' }, false],
    [429, { error: 'token_expired' }, true],
  ])('does not end the session when that answers %i %j', async (status, data, retryable) => {
    const source = () => Promise.reject(Object.assign(new Error('Request failed'), { response: { status, data } }));
    const refresh = grant({ ...apps.basic, ...others, [name]: source });
    const session = createSession({ tokens: { accessToken: 'access-token-1' }, refresh });
    const error = await rejection(session.refresh());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable, message: expect.stringContaining(name) });
    expect(session.state.status).toBe('signed-in');
  });

  test.each([
    ['only a body', { error: 'invalid_grant' }],
    ['only a code', 'login_required'],
    ['a success', Object.assign(new Error('Refused'), { response: { status: 200, data: { error: 'token_expired' } } })],
  ])('tries again when it throws %s', async (_, thrown) => {
    const source = vi.fn().mockRejectedValueOnce(thrown).mockResolvedValue('any');
    const fetch = async () => json({ access_token: 'access-token-2' });
    const refresh = grant({
      tokenEndpoint: 'https://login.example/token',
      clientId: 'shop',
      fetch,
      ...others,
      [name]: source,
    });
    const session = createSession({ tokens: { accessToken: 'access-token-1' }, refresh });
    await session.refresh();
    expect(await session.getAccessToken()).toBe('access-token-2');
  });
});

describe('discovery', () => {
  test('the real server is found by RFC 8414 too, and with a slash after its issuer', async () => {
    const withoutOidc = (url, init) => (url.endsWith('openid-configuration') ? json({}, 404) : fetch(url, init));
    const refresh = refreshTokenGrant({ ...apps.public, issuer: `${auth.issuer}/`, fetch: withoutOidc });
    const first = await auth.signIn();
    const session = createSession({ tokens: first, refresh });
    await session.refresh();
    expect(await session.getAccessToken()).not.toBe(first.access_token);
  });

  test('a real server that calls itself by another name is sent nothing', async () => {
    const fetchFromReal = (url, init) => fetch(url.replace('https://login.example', auth.issuer), init);
    const refresh = refreshTokenGrant({ ...apps.basic, issuer: 'https://login.example', fetch: fetchFromReal });
    const { tokenCalls } = auth.counts;
    const error = await rejection(createSession({ tokens: { refreshToken: 'any' }, refresh }).refresh());
    expect(error).toMatchObject({ code: 'refresh_failed', retryable: false, cause: { reason: 'issuer_mismatch' } });
    expect(error.message).toContain(auth.issuer);
    expect(auth.counts.tokenCalls).toBe(tokenCalls);
  });
});
