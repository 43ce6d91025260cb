// What one request prints must not lead to another's token by way of something that both use.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import axios from 'axios';
import { Agent as UndiciAgent } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { reply } from '../support/backend.ts';
import { createGate, rejection } from '../support/gate.ts';
import { expectNoSecret } from './printed.ts';
import { adapters, isAtLeast, setUp } from './support.ts';

/** As agents that choose a proxy for each request do. */
class ChoosingAgent extends http.Agent {
  chosen = new Map([['direct', new http.Agent()]]);
  addRequest(...request) {
    this.chosen.get('direct').addRequest(...request);
  }
}

/** No http.Agent, and it has no inner agent until it is used. */
class LazyAgent {
  addRequest(...request) {
    this.inner ??= new http.Agent();
    this.inner.addRequest(...request);
  }
}

class Transport {
  agent = new http.Agent();
  request(options, listener) {
    return http.request({ ...options, agent: this.agent }, listener);
  }
}

class Dispatcher {
  inner = new UndiciAgent();
  dispatch(...request) {
    return this.inner.dispatch(...request);
  }
}

const overFetch = (dispatcher) => ({ adapter: 'fetch', fetchOptions: { dispatcher } });
const twice = (place) => {
  const agent = new http.Agent();
  return { httpAgent: agent, ...place(agent) };
};

const carriers = [
  ['an agent that wraps others', () => ({ httpAgent: new ChoosingAgent() })],
  ['an agent that gains members', () => ({ httpAgent: new LazyAgent() })],
  ['a transport', () => ({ transport: new Transport() })],
  ["Node's http as the transport", () => ({ transport: { ...http } })],
  ['fetchOptions.agent', () => twice((agent) => ({ fetchOptions: { agent } }))],
  ['a shared signal', () => ({ signal: new AbortController().signal })],
  ['a shared cancelToken', () => ({ cancelToken: axios.CancelToken.source().token })],
];
if (adapters.includes('fetch')) {
  carriers.push(
    ["undici's Agent", () => overFetch(new UndiciAgent())],
    ['a composed dispatcher', () => overFetch(new UndiciAgent().compose((dispatch) => dispatch))],
    ["a dispatcher of the app's", () => overFetch(new Dispatcher())],
  );
}

async function whileAnotherIsOut({ api, backend }, check) {
  const gate = createGate();
  backend.route('/slow', (seen, response) => gate.pass().then(() => backend.guard(seen, response)));
  backend.route('/broken', (_, response) => reply(response, 500));
  const slow = api.get('/slow');
  await gate.reached;
  await check();
  gate.open();
  expect((await slow).status).toBe(200);
}

test.each(carriers)("%s does not print another request's token", async (_, makeConfig) => {
  const { api, backend } = await setUp(makeConfig());
  await whileAnotherIsOut({ api, backend }, async () => {
    expectNoSecret(await api.get('/me'));
    const error = await rejection(api.get('/broken', { bearer: false }));
    expectNoSecret(error);
    // The config still works, as axios-retry needs it to.
    expect((await rejection(api.request(error.config))).response.status).toBe(500);
  });
});

test("an error prints no token by way of an agent that the app's adapter takes under a name of its own", async () => {
  const adapter = (config) => axios.getAdapter('http')({ ...config, httpAgent: config.env.pools.main });
  const { api, backend } = await setUp({ adapter, env: { pools: { main: new http.Agent() } } });
  await whileAnotherIsOut({ api, backend }, async () => expectNoSecret(await rejection(api.get('/broken'))));
});

test("the app's other objects on a config keep their members", async () => {
  const order = new (class Order {
    id = 7;
  })();
  const { api, backend } = await setUp();
  backend.route('/broken', (_, response) => reply(response, 500));
  await rejection(api.post('/broken', order, { meta: { order } }));
  expect(JSON.stringify(order)).toBe('{"id":7}');
});

test.runIf(isAtLeast('1.13.0'))('over HTTP/2 no token is printed, and no redirect is followed', async () => {
  const gate = createGate();
  const seen = [];
  const server = http2.createServer(async ({ url, headers }, response) => {
    seen.push([url, headers.authorization]);
    if (url === '/slow') await gate.pass();
    response.writeHead(url === '/away' ? 302 : 200, { location: '/next' }).end('text');
  });
  server.on('session', (session) => onTestFinished(() => session.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { api } = await setUp({ baseURL: `http://127.0.0.1:${server.address().port}`, httpVersion: 2, proxy: false });
  const slow = api.get('/slow');
  await gate.reached;

  expectNoSecret(await rejection(api.get('/away')));
  expectNoSecret(await api.get('/me', { responseType: 'stream' }));
  gate.open();
  await slow;
  expect(seen).toEqual(['/slow', '/away', '/me'].map((url) => [url, 'Bearer access-token-1']));
});
