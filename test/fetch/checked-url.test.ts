// The URL that was checked is the one that is sent to, and a shared dispatcher prints nobody's token.
import { inspect } from 'node:util';
import { Agent } from 'undici';
import { afterEach, expect, test, vi } from 'vitest';
import { reply, startBackend } from '../support/backend.ts';
import { createGate, rejection } from '../support/gate.ts';
import { setUp } from './set-up.ts';

afterEach(() => vi.unstubAllGlobals());

const tokensSeenBy = (backend) => backend.requests.map(({ token }) => token);

test('an object that has our url, and reads as another, gets no token', async () => {
  const [{ api, url }, other] = [await setUp(), await startBackend()];
  await api({ url, toString: () => other.url });
  expect(tokensSeenBy(other)).toEqual([undefined]);
});

/** A polyfill's Request keeps its URL as it was given, in a member that can be set. */
const polyfilled = (url) => ({ url, method: 'GET', clone() {} });
const polyfillFetch = (input, init) => fetch(new URL(input.url ?? input, document.baseURI), init);

test.each([
  ['a URL', (url) => new URL(url), (input, elsewhere) => Object.assign(input, { href: elsewhere })],
  ["a polyfill's Request", polyfilled, (input, elsewhere) => Object.assign(input, { url: elsewhere })],
  ['a path', () => '/orders', (_, baseURI) => Object.assign(document, { baseURI })],
  ["a path in a polyfill's Request", () => polyfilled('/orders'), (_, baseURI) => Object.assign(document, { baseURI })],
])('%s does not move while it waits for a refresh', async (_, makeInput, change) => {
  const [{ api, backend, url }, other] = [await setUp({ fetch: polyfillFetch }), await startBackend()];
  vi.stubGlobal('document', { baseURI: backend.url });
  backend.expire();
  const gate = backend.holdRefresh();
  const input = makeInput(url);
  const sending = api(input);
  await gate.reached;
  change(input, other.url);
  gate.open();
  await sending;

  expect([tokensSeenBy(backend), other.requests]).toEqual([['access-token-1', 'access-token-2'], []]);
});

test("a response or an error does not lead to another request's token by way of the dispatcher", async () => {
  const { api, backend, url } = await setUp({ throwOnChallenge: true });
  const gate = createGate();
  const dispatcher = new Agent();
  backend.route('/slow', (seen, response) => gate.pass().then(() => backend.guard(seen, response)));
  backend.route('/reset', (_, response) => response.destroy());
  backend.route('/scope', (_, response) => reply(response, 403, { error: 'insufficient_scope' }));
  const slow = api(`${backend.url}/slow`, { dispatcher });
  await gate.reached;
  const outcomes = [
    await api(url, { dispatcher }),
    await api(new Request(url, { dispatcher })),
    await rejection(api(`${backend.url}/reset`, { dispatcher, bearer: false })),
    await rejection(api(`${backend.url}/scope`, { dispatcher })),
  ];

  expect(inspect(dispatcher, { depth: null })).toContain('access-token-1');
  expect(inspect(outcomes, { depth: null })).not.toContain('access-token-1');
  gate.open();
  await slow;
});
