import { createHash } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createSession } from 'bearerkit';
import { fileStore } from 'bearerkit/file';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { untilClosed } from '../../../service/until-closed.ts';
import { hasPostgres, startPostgres } from '../../../support/postgres.ts';
import { hasRedis, startRedis } from '../../../support/redis.ts';
import { SESSIONS, startInstance } from '../app.ts';
import { createVisitor } from '../visitor.ts';
import { LIFE_MS, startScriptedWorld, startWorld } from '../world.ts';

const keyOf = (id: string) => createHash('sha256').update(id).digest('hex');
const storedFiles = () => readdir(SESSIONS).catch(() => []);

const STORES = [
  { name: 'files', isInstalled: true, start: async () => ({ url: '', keys: storedFiles, close() {} }) },
  {
    name: 'Redis',
    isInstalled: hasRedis,
    async start() {
      const redis = await startRedis();
      const keys = async () => (await redis.admin.keys('*:record')).map((key) => key.match(/{(.*)}/)[1]);
      return { ...redis, keys };
    },
  },
  {
    name: 'Postgres',
    isInstalled: hasPostgres,
    async start() {
      const postgres = await startPostgres();
      const keys = async () =>
        (await postgres.admin.query('SELECT key FROM bearerkit_sessions')).rows.map(({ key }) => key);
      return { ...postgres, keys };
    },
  },
];

async function setUp(storeUrl = '') {
  const { auth, api, port, close, ...world } = await startWorld();
  onTestFinished(close);
  const env = { ...world.env, STORE_URL: storeUrl };
  const instance = await startInstance(env, { port });
  const callbackFor = async (visitor, answers = {}) =>
    auth.authorize((await visitor.visit(`${instance.url}/login`)).location, answers);
  const signIn = async (visitor) => visitor.visit(await callbackFor(visitor));
  return { auth, api, env, instance, url: instance.url, callbackFor, signIn };
}

export function idInTheCookie() {
  beforeEach(() => rm(SESSIONS, { recursive: true, force: true }));

  test.for(STORES)(
    'on $name, ten parallel requests to two instances, through five expiries and a restart, cost one token call per token',
    async ({ isInstalled, start }, { skip }) => {
      skip(!isInstalled);
      const store = await start();
      onTestFinished(store.close);
      const { auth, api, env, instance, signIn } = await setUp(store.url);
      let instances = [instance, await startInstance(env)];
      const user = createVisitor();
      await signIn(user);
      const { text: page } = await user.visit(`${instance.url}/orders`);

      // The page and the action each pass through the proxy first.
      const requestsTo = ({ url }) => [
        user.visit(`${url}/orders`),
        user.visit(`${url}/api/orders`),
        user.submit(`${url}/orders`, page, { item: 'Tea' }),
        user.visit(`${url}/orders`),
        user.visit(`${url}/api/orders`),
      ];
      const withOrders = { status: 200, text: expect.stringContaining('Notebook'), setCookies: [] };
      const ordered = { status: 303, location: '/orders', setCookies: [] };
      const answers = [withOrders, withOrders, ordered, withOrders, withOrders];

      for (let expiries = 1; expiries <= 5; expiries++) {
        const aheadMs = expiries * LIFE_MS;
        if (expiries === 3) {
          await Promise.all(instances.map(({ stop }) => stop()));
          instances = await Promise.all(instances.map(() => startInstance(env, { aheadMs })));
        }
        await Promise.all(instances.map(({ setClock }) => setClock(aheadMs)));
        api.refuseIssuedTokens();
        expect(await Promise.all(instances.flatMap(requestsTo))).toMatchObject([...answers, ...answers]);
        expect(auth.counts).toMatchObject({ refreshes: expiries, reusedRefreshTokens: 0 });
      }
      expect(auth.counts.tokenCalls).toBe(6);
      // Two calls for the first page, and then per round six from the proxy and ten from behind it.
      expect(api.counts).toEqual({ accepted: 2 + 5 * 16, refused: 0 });
      expect(await store.keys()).toEqual([keyOf(user.cookies['__Host-id'])]);
    },
  );

  test('a login sets only a new random id, which no script, subdomain or plain connection gets', async () => {
    const { url, signIn } = await setUp();
    const started = await createVisitor().visit(`${url}/login`);
    const user = createVisitor({ '__Host-id': 'planted' });
    const finished = await signIn(user);

    expect(user.cookies).toEqual({ '__Host-id': expect.stringMatching(/^[\da-f-]{36}$/) });
    const lines = [...started.setCookies, ...finished.setCookies];
    expect(lines).toHaveLength(3);
    for (const line of lines) expect(line).toMatch(/^__Host-.*; Path=\/;.* Secure; HttpOnly; SameSite=lax$/);
    expect(await user.visit(`${url}/api/orders`)).toMatchObject({ status: 200 });
    expect(await createVisitor({ '__Host-id': 'planted' }).visit(`${url}/api/orders`)).toMatchObject({ status: 401 });
  });

  test("the manual's two routes sign a user in", async () => {
    const { url, auth } = await setUp();
    const { visit } = createVisitor();
    const callback = await auth.authorize((await visit(`${url}/manual/login`)).location);
    expect(await visit(callback.replace('/callback', '/manual/callback'))).toMatchObject({ location: '/' });
    expect(await visit(`${url}/api/orders`)).toMatchObject({ status: 200 });
  });

  test("another browser's callback, or a declined consent, signs nobody in", async () => {
    const { url, auth, callbackFor } = await setUp();
    const foreignCallback = await callbackFor(createVisitor(), { user: 'user-2' });
    const user = createVisitor();
    const failed = (reason) => ({ status: 400, text: expect.stringContaining(reason), setCookies: [] });

    expect(await user.visit(foreignCallback)).toMatchObject(failed('state_mismatch'));
    await user.visit(`${url}/login`);
    expect(await user.visit(foreignCallback)).toMatchObject(failed('state_mismatch'));
    expect(await user.visit(await callbackFor(user, { deny: true }))).toMatchObject(failed('access_denied'));
    expect(auth.counts.tokenCalls).toBe(0);
    expect(await storedFiles()).toEqual([]);
  });

  test("a made-up id is signed out and stores nothing, even if it is a path or a user's key", async () => {
    const { url, signIn } = await setUp();
    const user = createVisitor();
    await signIn(user);
    const { text: home } = await user.visit(url);
    const [key] = await storedFiles();

    for (const id of ['', key, `../.sessions/${key}`, '..', '%00', '%', '{a}', 'x'.repeat(4000)]) {
      const { visit, submit } = createVisitor({ '__Host-id': id });
      expect(await visit(`${url}/api/orders`)).toMatchObject({ status: 401 });
      expect(await visit(`${url}/orders`)).toMatchObject({ status: 303, location: '/' });
      expect(await submit(url, home)).toMatchObject({ status: 303 });
    }
    expect(await storedFiles()).toEqual([key]);
    expect(await user.visit(`${url}/api/orders`)).toMatchObject({ status: 200 });
  });

  test('a sign-out revokes the grant and reaches the other instance, unless another site sent the form', async () => {
    const { url, auth, env, signIn } = await setUp();
    const other = await startInstance(env);
    const user = createVisitor();
    await signIn(user);
    const { text: home } = await user.visit(url);

    expect((await user.submit(url, home, {}, other.url)).status).toBeGreaterThanOrEqual(400);
    expect(await user.visit(`${other.url}/api/orders`)).toMatchObject({ status: 200 });
    await user.submit(url, home);
    expect(auth.counts.revocations).toBe(1);
    await other.setClock(1001);
    expect(await user.visit(`${other.url}/api/orders`)).toMatchObject({ status: 401 });
  });

  test.for(['/api/orders', '/orders'])('SIGTERM waits for an early refresh that %s left behind', async (path) => {
    const { backend, env } = await startScriptedWorld();
    backend.route('/orders', (_, response) => response.end('[]'));
    const file = join(SESSIONS, keyOf('id'));
    const instance = await startInstance(env);
    await createSession({ store: fileStore({ path: file }) }).signIn(backend.issue());
    await instance.setClock(LIFE_MS - 45_000);
    const gate = backend.holdRefresh();
    expect(await createVisitor({ '__Host-id': 'id' }).visit(instance.url + path)).toMatchObject({ status: 200 });
    await gate.reached;

    const stopped = instance.stop();
    await untilClosed(instance.url);
    // Time enough to exit, were it not waiting.
    await Promise.race([stopped, setTimeout(1000)]);
    gate.open();
    await stopped;
    expect(await readFile(file, 'utf8')).toContain('refresh-token-2');
    expect(backend.tokenCalls).toHaveLength(1);
  });
}
