// What the grants and the logins send for another API, and that they say which API the token is for.
import { OTHER_RESOURCE } from '@bearerkit/example-servers';
import { audienceSession, createClient, createSession } from 'bearerkit';
import {
  clientCredentialsGrant,
  deviceLogin,
  jwtBearerGrant,
  pkceLogin,
  refreshTokenGrant,
  tokenExchangeGrant,
} from 'bearerkit/oauth';
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { json, realServers, scriptedFetch } from './support.ts';

const { auth, api, apps } = await realServers({ deviceIntervalSeconds: 0.01 });
const { signal } = new AbortController();
const own = { resource: 'urn:own', audience: 'own', scopes: ['own'] };
const endpoints = { tokenEndpoint: 'https://login.example/token', authorizationEndpoint: 'https://login.example/auth' };
const scripted = { ...endpoints, clientId: 'shop', redirectUri: 'https://shop.example/callback' };
const aimOf = (form) => ['resource', 'audience', 'scope'].map((name) => form.getAll(name).join());

describe.each([
  ['refreshTokenGrant', refreshTokenGrant, {}],
  ['clientCredentialsGrant', clientCredentialsGrant, {}],
  ['jwtBearerGrant', jwtBearerGrant, { assertion: 'jwt' }],
  ['tokenExchangeGrant', tokenExchangeGrant, { subjectToken: 'subject' }],
])('%s', (_, grant, options) => {
  test.each([
    [{ resource: 'urn:b', audience: 'b', scopes: ['b', 'c'] }, ['urn:b', 'b', 'b c']],
    [{ resource: 'urn:b' }, ['urn:b', '', '']],
    [{ scopes: ['b'] }, ['', '', 'b']],
  ])("sends %j in place of all three of the app's, and hands it back", async (target, aim) => {
    const { fetch, calls } = scriptedFetch(() => json({ access_token: 'new' }));
    const params = { resource: 'urn:param', audience: 'param', scope: 'param', tenant: 'one' };
    const refresh = grant({ ...scripted, ...own, ...options, params, fetch });
    const response = await refresh({ refreshToken: 'refresh', target, signal });
    expect([...aimOf(calls[0].form), calls[0].form.get('tenant')]).toEqual([...aim, 'one']);
    expect(response.target).toBe(target);
    expect(response.requestedScopes ?? []).toEqual(target.scopes ?? []);
  });
});

test("a service's step-up adds to the target's scopes, and its refresh keeps that", async () => {
  const { fetch, calls } = scriptedFetch(() => json({ access_token: 'new' }));
  const grant = clientCredentialsGrant({ ...scripted, ...own, allowedScopes: ['more'], fetch });
  const context = { scopes: ['b', 'more'], acrValues: [], target: { resource: 'urn:b', scopes: ['b'] }, signal };
  expect((await grant.stepUp(context)).target).toBe(context.target);
  await grant(context);
  expect(calls.map(({ form }) => aimOf(form))).toEqual(Array(2).fill(['urn:b', '', 'b more']));
});

test.each([
  ['one audience, which it replaces', 'own', 'b'],
  ['a list of audiences, which it joins', ['own'], 'own,b'],
])(
  "a login for a target asks consent for the app's APIs too, and redeems for it alone: %s",
  async (_, audience, asked) => {
    const { fetch, calls } = scriptedFetch(() => json({ access_token: 'new' }));
    const login = pkceLogin({ ...scripted, ...own, audience, fetch });
    const target = { resource: 'urn:b', audience: 'b', scopes: ['b'] };
    const { url, pending } = await login.start({ target, scopes: ['more'], params: { resource: ['urn:c', 'urn:b'] } });
    const query = new URL(url).searchParams;
    expect(aimOf(query)).toEqual(['urn:own,urn:c,urn:b', asked, 'own b more']);
    const result = await login.finish({ url: `/?code=a&state=${query.get('state')}`, pending });
    expect(aimOf(calls[0].form)).toEqual(['urn:b', 'b', 'b more']);
    expect(result).toMatchObject({ target, scopes: ['b', 'more'] });
  },
);

describe('on the real server', () => {
  const app = { ...apps.public, redirectUri: auth.redirectUri, resource: api.url, scopes: ['openid', 'orders:read'] };
  const target = { resource: OTHER_RESOURCE, scopes: ['reports:read'] };

  async function byCode() {
    const login = pkceLogin(app);
    const { url, pending } = await login.start({ target });
    return login.finish({ url: await auth.authorize(url), pending });
  }
  const byDevice = () => deviceLogin({ ...app, showCode: ({ userCode }) => auth.approveDevice(userCode) })({ target });

  test.each([
    ['code', byCode],
    ['device', byDevice],
  ])("a %s login gives the target's token, and a refresh token for both APIs", async (_, logIn) => {
    const result = await logIn();
    expect([decodeJwt(result.accessToken).aud, result.target]).toEqual([OTHER_RESOURCE, target]);

    const refresh = refreshTokenGrant(app);
    const forApp = await (await refresh({ refreshToken: result.refreshToken, signal })).json();
    expect(decodeJwt(forApp.access_token)).toMatchObject({
      aud: api.url,
      scope: expect.stringContaining('orders:read'),
    });
    const forTarget = await (await refresh({ refreshToken: forApp.refresh_token, target, signal })).json();
    expect(decodeJwt(forTarget.access_token)).toMatchObject({ aud: OTHER_RESOURCE, scope: 'reports:read' });
  });

  test("a step-up through a view wins a scope for good, and leaves the app's own API working", async () => {
    // Here the view is the API that can refuse, and the session's own is the other.
    const shipping = { ...app, resource: OTHER_RESOURCE };
    const login = pkceLogin(shipping);
    async function logIn(request) {
      const { url, pending } = await login.start(request);
      return login.finish({ url: await auth.authorize(url), pending });
    }
    const tokens = await logIn({ params: { resource: [OTHER_RESOURCE, api.url] } });
    const session = createSession({ tokens, refresh: refreshTokenGrant(shipping), stepUp: logIn });
    const view = audienceSession(session, { resource: api.url, scopes: ['orders:read'] });
    const client = createClient({ baseURL: api.url, session: view });

    expect((await client.get('/reports')).status).toBe(200);
    api.refuseIssuedTokens();
    expect((await client.get('/me')).data.scope).toContain('reports:read');
    await session.refresh();
    expect(decodeJwt(await session.getAccessToken()).aud).toBe(OTHER_RESOURCE);
  });
});
