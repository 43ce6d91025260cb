// The page that comes back from `login.redirect` signs in anew, and its views must still ask for what was won.
import { OTHER_RESOURCE, startServers } from '@bearerkit/example-servers';
import { audienceSession, createClient, createSession, memoryStore } from 'bearerkit';
import { pkceLogin, refreshTokenGrant } from 'bearerkit/oauth';
import { expect, onTestFinished, test, vi } from 'vitest';

function stubPage(origin) {
  const kept = new Map();
  const location = { origin, href: `${origin}/`, assign: vi.fn() };
  vi.stubGlobal('document', {});
  vi.stubGlobal('location', location);
  vi.stubGlobal('history', { replaceState() {} });
  vi.stubGlobal('sessionStorage', { getItem: (key) => kept.get(key), setItem: (key, text) => kept.set(key, text) });
  onTestFinished(() => void vi.unstubAllGlobals());
  return location;
}

async function start() {
  const { auth, api, close } = await startServers({});
  onTestFinished(close);
  const scopes = ['openid', 'orders:read'];
  const app = { ...auth.clients.public, redirectUri: auth.redirectUri, resource: OTHER_RESOURCE, scopes };
  const login = pkceLogin(app);
  const location = stubPage(new URL(auth.redirectUri).origin);
  const store = memoryStore();
  const params = { resource: [OTHER_RESOURCE, api.url] };

  /** Follows the redirect, and loads the page that it comes back to. */
  async function comeBack() {
    location.href = await auth.authorize(location.assign.mock.lastCall[0]);
    const session = createSession({ store, refresh: refreshTokenGrant(app), stepUp: login.redirect });
    const { returnTo: _, ...tokens } = await login.finish();
    await session.signIn(tokens);
    const view = audienceSession(session, { resource: api.url, scopes: ['orders:read'] });
    return { view, client: createClient({ baseURL: api.url, session: view, proxy: false }) };
  }
  async function logIn() {
    await login.redirect({ params });
    return comeBack();
  }
  function decline() {
    const state = new URL(location.assign.mock.lastCall[0]).searchParams.get('state');
    location.href = `${auth.redirectUri}?${new URLSearchParams({ error: 'access_denied', state, iss: auth.issuer })}`;
    return login.finish();
  }
  const stepUpOwn = () =>
    login.redirect({ scopes: ['reports:read'], maxAge: 3600, params, signal: new AbortController().signal });
  return { logIn, comeBack, decline, stepUpOwn, location };
}

test("a step-up by redirect brings a view the scope that its target lacks, and keeps an earlier one's", async () => {
  const { logIn, comeBack, location } = await start();
  let page = await logIn();
  await expect(page.client.get('/reports')).rejects.toMatchObject({ code: 'insufficient_scope' });
  page = await comeBack();
  expect((await page.client.get('/reports')).status).toBe(200);

  await expect(page.client.post('/orders', { item: 'tea' })).rejects.toMatchObject({ code: 'insufficient_scope' });
  page = await comeBack();
  await page.view.refresh();
  await Promise.all([page.client.get('/reports'), page.client.post('/orders', { item: 'tea' })]);
  expect(location.assign).toHaveBeenCalledTimes(3);
});

test('a step-up that was declined has won nothing, and costs nothing that was won before', async () => {
  const { logIn, comeBack, decline, stepUpOwn } = await start();
  await expect((await logIn()).client.get('/reports')).rejects.toMatchObject({ code: 'insufficient_scope' });
  const { client } = await comeBack();
  await expect(client.post('/orders', { item: 'tea' })).rejects.toMatchObject({ code: 'insufficient_scope' });
  await expect(decline()).rejects.toMatchObject({ serverCode: 'access_denied' });
  await stepUpOwn();
  const { view } = await comeBack();
  expect((await view.getTokens()).scopes).toEqual(['orders:read', 'reports:read']);
});

test('a plain login forgets what was won', async () => {
  const { logIn, comeBack } = await start();
  await expect((await logIn()).client.get('/reports')).rejects.toMatchObject({ code: 'insufficient_scope' });
  await comeBack();
  const { view } = await logIn();
  expect((await view.getTokens()).scopes).toEqual(['orders:read']);
});
