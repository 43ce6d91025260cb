import { describe, expect, test, vi } from 'vitest';
import { reply } from '../support/backend.ts';
import { rejection } from '../support/gate.ts';
import { challenge, setUp, TRANSPORTS, tokensSeen } from './transports.ts';

describe.for(TRANSPORTS)('$name', (transport) => {
  /** The API puts a challenge's parameters in its body. */
  const challengeFrom = async (response) => (await transport.dataOf(response)).challenge;
  const refusingFirst = (backend, status, params) =>
    backend.route('/orders', (seen, response) =>
      seen.token === 'access-token-1' ? reply(response, status, { challenge: params }) : backend.guard(seen, response),
    );

  test.for([200, 403, 422])('a missing scope in a %i gives the typed error', async (status) => {
    const { backend, events, api } = await setUp(transport, { challengeFrom });
    refusingFirst(backend, status, { error: 'insufficient_scope', scope: ['a', 'b'], note: 'For access-token-1' });
    const error = await rejection(api('/orders'));
    expect(error).toMatchObject({ code: 'insufficient_scope', status, requiredScopes: ['a', 'b'] });
    expect(error.challenge.params.note).toBe('For [redacted]');
    expect(events['insufficient-scope']).toHaveLength(1);
  });

  test('a refusal in a 200 is refreshed and replayed, whatever refreshOn says', async () => {
    const refreshOn = vi.fn(() => false);
    const { backend, api } = await setUp(transport, { challengeFrom, refreshOn });
    refusingFirst(backend, 200, { error: 'invalid_token' });
    expect((await api('/orders')).data).toEqual({ user: 'user-1' });
    expect([tokensSeen(backend), refreshOn.mock.calls.length]).toEqual([[1, 2], 1]);
  });

  test('a 401 that it calls a missing scope causes a step-up, and no refresh', async () => {
    const stepUp = vi.fn(() => backend.issue());
    const { backend, api } = await setUp(transport, {
      challengeFrom,
      refreshOn: ({ status }) => status === 401,
      session: { stepUp },
    });
    refusingFirst(backend, 401, { error: 'insufficient_scope', scope: 'write' });
    expect((await api('/orders')).status).toBe(200);
    expect([stepUp.mock.calls[0][0].scopes, backend.tokenCalls]).toEqual([['write'], []]);
  });

  test('a 200 that refuses every token ends in InvalidTokenError', async () => {
    const { backend, api } = await setUp(transport, { challengeFrom });
    backend.route('/orders', challenge(200, null, { challenge: { error: 'invalid_token' } }));
    expect(await rejection(api('/orders'))).toMatchObject({ code: 'invalid_token', status: 200 });
    expect(tokensSeen(backend)).toEqual([1, 2]);
  });

  test('where it returns nothing, the usual reading holds and the body is whole', async () => {
    const { backend, api } = await setUp(transport, { challengeFrom });
    backend.expire();
    expect((await api('/orders')).data).toEqual({ user: 'user-1' });
  });

  test('a caller that accepts any status gets a 403 as it is', async () => {
    const { backend, api } = await setUp(transport, { challengeFrom, acceptsAnyStatus: true });
    refusingFirst(backend, 403, { error: 'insufficient_scope' });
    expect((await api('/orders')).status).toBe(403);
  });
});
