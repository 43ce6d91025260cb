// What the security page says of proxies, on the real axios.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { rejection } from '../support/gate.ts';
import { isAtLeast, setUp, tokensSeenBy } from './support.ts';

afterEach(() => vi.unstubAllEnvs());

/** Names a loopback proxy in this variable alone. It forwards nothing, and notes what it could read. */
async function proxyIn(variable) {
  const seen = [];
  const note = ({ method, headers }) => seen.push([method, headers.authorization]);
  const proxy = createServer((request, response) => {
    note(request);
    response.writeHead(502, { connection: 'close' }).end();
  });
  proxy.on('connect', (request, socket) => {
    note(request);
    socket.end('HTTP/1.1 502 Bad Gateway\r\ncontent-length: 0\r\n\r\n');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv(variable, `http://127.0.0.1:${proxy.address().port}`);
  return seen;
}

test('https_proxy reads the token before axios 1.16.1, and from then on gets a tunnel', async () => {
  const { api, backend } = await setUp();
  api.defaults.baseURL = backend.url.replace('http:', 'https:');
  const seen = await proxyIn('https_proxy');
  await rejection(api.get('/me'));
  expect(seen).toEqual([isAtLeast('1.16.1') ? ['CONNECT', undefined] : ['GET', 'Bearer access-token-1']]);
});

test('http_proxy reads the token for a loopback API', async () => {
  const { api } = await setUp();
  const seen = await proxyIn('http_proxy');
  await rejection(api.get('/me'));
  expect(seen).toEqual([['GET', 'Bearer access-token-1']]);
});

test.each(['no_proxy', 'proxy: false'])('%s keeps it from the proxy', async (cure) => {
  const { api, backend } = await setUp(cure === 'no_proxy' ? {} : { proxy: false });
  const seen = await proxyIn('http_proxy');
  if (cure === 'no_proxy') vi.stubEnv('no_proxy', '127.0.0.1');
  await api.get('/me');
  expect([seen, tokensSeenBy(backend)]).toEqual([[], ['access-token-1']]);
});
