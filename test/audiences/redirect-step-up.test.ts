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

  /** Follows the redirect, and loads the page that it comes back to. */
  async function comeBack() {
    location.href = await auth.authorize(location.assign.mock.lastCall[0]);
    const session = createSession({ store, refresh: refreshTokenGrant(app), stepUp: login.redirect });
    await session.signIn(await login.finish());
    const view = audienceSession(session, { resource: api.url, scopes: ['orders:read'] });
    return { view, client: createClient({ baseURL: api.url, session: view, proxy: false }) };
  }
  async function logIn() {
    await login.redirect({ params: { resource: [OTHER_RESOURCE, api.url] } });
    return comeBack();
  }
  return { logIn, comeBack, location };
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

test('a plain login forgets what was won', async () => {
  const { logIn, comeBack } = await start();
  await expect((await logIn()).client.get('/reports')).rejects.toMatchObject({ code: 'insufficient_scope' });
  await comeBack();
  const { view } = await logIn();
  expect((await view.getTokens()).scopes).toEqual(['orders:read']);
});
