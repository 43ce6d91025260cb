// The URL that was checked is the one that is sent to.
import axios from 'axios';
import MockAdapter from 'axios-mock-adapter';
import { createClient, createSession } from 'bearerkit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { reply, startBackend } from '../support/backend.ts';
import { rejection } from '../support/gate.ts';
import { adapters, isAtLeast, setUp, tokensSeenBy } from './support.ts';

afterEach(() => vi.unstubAllGlobals());

const urlsSeenBy = (backend) => backend.requests.map(({ url }) => url);
const allThatReached = (backend) => JSON.stringify(backend.requests.map((seen) => ({ ...seen, body: `${seen.body}` })));

/** The config of the instance's latest request, as an interceptor may keep it. */
function keepConfig(api) {
  const kept = {};
  api.interceptors.request.use((config) => Object.assign(kept, { config }).config);
  return kept;
}

/** Runs `change` while the request waits for the refresh that its 401 has caused. */
async function whileItWaits(backend, send, change) {
  backend.expire();
  const gate = backend.holdRefresh();
  const sending = send().catch((error) => error);
  await gate.reached;
  change();
  gate.open();
  return sending;
}

const ways = [
  ...adapters.map((name) => ({ name, adapter: name })),
  { name: "the app's adapter around http", adapter: (config) => axios.getAdapter('http')(config) },
];

describe.each(ways)('over $name', ({ adapter }) => {
  test.each(['header', 'query', 'body'])(
    'allowAbsoluteUrls: false gives another origin no %s token',
    async (sendAs) => {
      const [{ api, backend }, other] = [
        await setUp({ adapter, sendAs, allowAbsoluteUrls: false }),
        await startBackend(),
      ];
      const url = `${other.url}/me`;
      const { config } = await api.post(url, new URLSearchParams({ a: '1' }), { validateStatus: null });

      expect(allThatReached(other)).not.toContain('access-token');
      // Before 1.8 the option means nothing.
      if (isAtLeast('1.8.0')) expect(urlsSeenBy(backend)[0]).toContain(`/${url}`);
      else expect(urlsSeenBy(other)).toEqual(['/me']);
      expect(config).toMatchObject({ url, baseURL: backend.url, allowAbsoluteUrls: false });
    },
  );

  test('a url object is asked once', async () => {
    const [{ api, backend }, other] = [await setUp({ adapter }), await startBackend()];
    const url = new URL(`${backend.url}/me`);
    url.toString = vi.fn(() => `${other.url}/me`).mockReturnValueOnce(url.href);
    backend.expire();
    const { config } = await api.request({ url });

    expect([tokensSeenBy(backend), other.requests]).toEqual([['access-token-1', 'access-token-2'], []]);
    expect(config.url).toBe(url);
  });

  test('a paramsSerializer that answers differently each time changes only the query', async () => {
    const [{ api, backend }, other] = [await setUp({ adapter }), await startBackend()];
    const paramsSerializer = vi.fn(() => `@${new URL(other.url).host}/`).mockReturnValueOnce('page=1');
    await api.get('', { params: { page: 1 }, paramsSerializer });
    expect([tokensSeenBy(backend), other.requests]).toEqual([['access-token-1'], []]);
  });

  describe.each(['/me', 'me'])('while a request for %j waits for a refresh', (path) => {
    test.each([
      ['its url', (config, elsewhere) => Object.assign(config, { url: elsewhere })],
      ['its baseURL', (config, elsewhere) => Object.assign(config, { baseURL: elsewhere })],
      ['the defaults', (_, elsewhere, api) => Object.assign(api.defaults, { baseURL: elsewhere })],
    ])('a change of %s does not move it', async (_, change) => {
      const [{ api, backend }, other] = [await setUp({ adapter }), await startBackend()];
      await api.get(path);
      const kept = keepConfig(api);
      await whileItWaits(
        backend,
        () => api.get(path),
        () => change(kept.config, other.url, api),
      );
      expect([urlsSeenBy(backend), other.requests]).toEqual([['/me', '/me', '/me'], []]);
    });
  });

  test('a baseURL that the config inherits is obeyed', async () => {
    const { api, backend } = await setUp({ adapter });
    await api.get('/me');
    api.interceptors.request.use(({ baseURL, ...rest }) => Object.assign(Object.create({ baseURL }), rest));
    const outcome = await api.get('/me').catch((error) => error);
    // An adapter of the app's is left the relative URL, which some versions then refuse.
    if (typeof adapter === 'function' && outcome instanceof Error) expect(outcome.message).toMatch('Invalid URL');
    else expect(tokensSeenBy(backend)).toEqual(['access-token-1', 'access-token-1']);
  });

  test('the response and the error show the config as it was given', async () => {
    const { api, backend } = await setUp({ adapter });
    backend.route('/broken', (_, response) => reply(response, 500));
    const given = { baseURL: backend.url, params: { name: "o'hara" } };
    await axios.get('me', { ...given, adapter, validateStatus: null });

    expect((await api.get('me', given)).config).toMatchObject({ ...given, url: 'me' });
    expect((await rejection(api.get('broken', given))).config).toMatchObject({ ...given, url: 'broken' });
    expect(urlsSeenBy(backend)[1]).toBe(urlsSeenBy(backend)[0]);
  });
});

test.each(adapters)('over %s, a relative URL goes to the page that it was checked against', async (adapter) => {
  const [{ api, backend }, other] = [await setUp({ adapter, baseURL: '/v1' }), await startBackend()];
  const document = { baseURI: `${backend.url}/shop` };
  vi.stubGlobal('location', { href: document.baseURI });
  vi.stubGlobal('document', document);
  const { config } = await whileItWaits(
    backend,
    () => api.get('/me'),
    () => Object.assign(document, { baseURI: other.url }),
  );

  expect([urlsSeenBy(backend), other.requests]).toEqual([['/v1/me', '/v1/me'], []]);
  expect(config).toMatchObject({ baseURL: '/v1', url: '/me' });
});

test("an app's adapter gets a relative URL as it is, until the page's base changes", async () => {
  const document = { baseURI: 'https://app.example/shop' };
  vi.stubGlobal('location', { href: document.baseURI });
  vi.stubGlobal('document', document);
  function refresh() {
    document.baseURI = 'https://other.example/';
    return { accessToken: 'second' };
  }
  const urls = [];
  const adapter = async (config) => ({ status: urls.push(config.url) === 1 ? 401 : 200, headers: {}, config });
  await createClient({ adapter, session: createSession({ tokens: { accessToken: 'first' }, refresh }) }).get('/me');

  expect(urls).toEqual(['/me', 'https://app.example/me']);
});

test('a mock still matches on a relative url and its params', async () => {
  const { api } = await setUp({ allowAbsoluteUrls: false });
  new MockAdapter(api).onGet('users', { params: { page: 2 } }).reply(({ url }) => [200, { url }]);
  expect((await api.get('users', { params: { page: 2 } })).data).toEqual({ url: 'users' });
});

describe("the app's beforeRedirect", () => {
  async function redirectWith(change) {
    const [{ api, backend }, other] = [await setUp(), await startBackend()];
    backend.route('/old', (_, response) => response.writeHead(302, { location: '/new' }).end());
    const beforeRedirect = (hop) => change(hop, new URL(other.url));
    await api.get('/old', { beforeRedirect, validateStatus: null });
    return { backend, other };
  }

  test('cannot move the token to another server, whose 401 causes no refresh', async () => {
    const { backend, other } = await redirectWith((hop, { host, port }) => Object.assign(hop, { host, port }));
    expect([tokensSeenBy(other), backend.tokenCalls]).toEqual([[undefined], []]);
  });

  test('may give that server credentials of its own', async () => {
    const { other } = await redirectWith((hop, { host, port }) => {
      Object.assign(hop, { host, port }).headers.Authorization = 'Bearer own';
    });
    expect(tokensSeenBy(other)).toEqual(['own']);
  });

  test('may change the path', async () => {
    const { backend } = await redirectWith((hop) => Object.assign(hop, { path: '/newer' }));
    expect(backend.requests[1]).toMatchObject({ url: '/newer', token: 'access-token-1' });
  });
});

describe("under CapacitorHttp, whose responseURL is on the page's server", () => {
  async function refusedAt(responseURL) {
    const sent = [];
    const adapter = async (config) => {
      const status = sent.push(config.headers.Authorization) === 1 ? 401 : 200;
      return { status, headers: {}, config, request: { responseURL } };
    };
    const session = createSession({ tokens: { accessToken: 'first' }, refresh: () => ({ accessToken: 'second' }) });
    await createClient({ baseURL: 'https://api.example', adapter, session }).get('/me');
    return sent;
  }
  const via = (server, url) => `${server}/_capacitor_http_interceptor_?${new URLSearchParams({ u: url })}`;

  test.each(['capacitor://localhost', 'https://localhost'])(
    'a 401 at %s causes a refresh and a replay',
    async (page) => {
      vi.stubGlobal('location', { href: `${page}/tabs/home` });
      expect(await refusedAt(via(page, 'https://api.example/me?page=2'))).toEqual(['Bearer first', 'Bearer second']);
    },
  );

  test.each([
    via('https://localhost', 'https://other.example/me'),
    via('https://other.example', 'https://api.example/me'),
  ])('a 401 from %s causes none', async (responseURL) => {
    vi.stubGlobal('location', { href: 'https://localhost/' });
    expect(await refusedAt(responseURL)).toEqual(['Bearer first']);
  });
});
