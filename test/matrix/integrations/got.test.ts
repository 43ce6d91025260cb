import { expect, test } from 'vitest';
import { refuse, reply, startBackend } from '../../support/backend.ts';
import { rejection } from '../../support/gate.ts';
import { holdRefusal, startApp, tokensSeenBy } from './app.ts';

test('ten 401s, each after the last request is done, cause one refresh', async () => {
  const { backend, api } = await startApp('got');
  const calls = Array.from({ length: 10 }, (_, id) => ({
    gate: holdRefusal(backend, `/orders/${id}`),
    answer: api.post(`${backend.url}/orders/${id}`, { json: { id } }).json(),
  }));
  await Promise.all(calls.map(({ gate }) => gate.reached));
  for (const [id, { gate, answer }] of calls.entries()) {
    gate.open();
    expect(await answer).toEqual({ user: 'user-1' });
    expect(JSON.parse(backend.requests.at(-1).body)).toEqual({ id });
  }
  expect(backend.requests).toHaveLength(20);
  expect(backend.tokenCalls).toHaveLength(1);
});

test('a request is replayed once, and the next one has the hooks too', async () => {
  const { backend, api } = await startApp('got');
  backend.route('/never', (_, response) => refuse(response));
  expect((await rejection(api(`${backend.url}/never`))).response.statusCode).toBe(401);
  expect(tokensSeenBy(backend)).toEqual(['access-token-1', 'access-token-2']);
  backend.expire();
  expect(await api(`${backend.url}/me`).json()).toEqual({ user: 'user-1' });
});

test('another origin gets no token, directly or by a redirect, and its 401 causes no refresh', async () => {
  const { backend, api } = await startApp('got');
  const other = await startBackend();
  backend.route('/away', (_, response) => reply(response, 302, {}, { location: other.url }));
  for (const url of [other.url, `${backend.url}/away`]) {
    expect((await rejection(api(url))).response.statusCode).toBe(401);
  }
  expect(tokensSeenBy(other)).toEqual([undefined, undefined]);
  expect(backend.tokenCalls).toEqual([]);
});

test('a request with its own credentials is not replayed with the token', async () => {
  const { backend, api } = await startApp('got');
  await api(`${backend.url}/me`);
  const failure = await rejection(api(`${backend.url}/me`, { headers: { authorization: 'Bearer theirs' } }));
  expect(failure.response.statusCode).toBe(401);
  expect(tokensSeenBy(backend)).toEqual(['access-token-1', 'theirs']);
});

test('nothing is replayed as another user', async () => {
  const { backend, session, api } = await startApp('got');
  const gate = holdRefusal(backend, '/orders');
  const failure = rejection(api(`${backend.url}/orders`));
  await gate.reached;
  await session.signIn(backend.issue('user-2'));
  gate.open();
  expect((await failure).cause).toMatchObject({ code: 'session_ended', reason: 'identity_changed' });
  expect(backend.requests).toHaveLength(1);
});
