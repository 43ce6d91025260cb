import { createSession, isBearerError } from 'bearerkit';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const NOW = Date.UTC(2030, 0);
const SECONDS = NOW / 1000;
const SEEDED = { seed: 6749, numRuns: 500 };

const jwt = (claims) => `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.c2ln`;
const handedOver = (tokens) => createSession({ tokens }).getTokens();
const refreshedTo = (reply, tokens = { refreshToken: 'r1' }) =>
  createSession({ tokens, refresh: () => reply, classify: () => 'refused' }).getTokens();

beforeEach(() => void vi.useFakeTimers({ now: NOW }));
afterEach(() => void vi.useRealTimers());

describe('tokens that are handed over', () => {
  test.each([
    [{ expiresIn: 60 }, NOW + 60_000],
    [{ expires_in: '60' }, NOW + 60_000],
    [{ expiresAt: NOW + 5 }, NOW + 5],
    [{ expires_at: SECONDS + 5 }, NOW + 5000],
    [{ expiresIn: 60, expiresAt: 1 }, NOW + 60_000],
    [{ expires_in: 0 }, undefined],
    [{ expires_in: -5 }, NOW],
    [{ expiresIn: 0 }, NOW],
    [{ expiresIn: -5 }, NOW],
    [{ expiresAt: 0 }, NOW],
    [{ expires_in: 'soon', expires_at: {} }, undefined],
    [{ accessToken: jwt({ iat: SECONDS - 50, exp: SECONDS + 10, name: 'é' }) }, NOW + 10_000],
    [{ accessToken: jwt({ iat: SECONDS + 7200, exp: SECONDS + 7260 }) }, NOW + 60_000],
    [{ accessToken: jwt({ exp: SECONDS + 10 }) }, NOW + 10_000],
    [{ accessToken: jwt({ exp: SECONDS + 10 }), expiresIn: 99 }, NOW + 99_000],
    [{ accessToken: 'not.a.jwt' }, undefined],
  ])('%j expire at %j', async (members, expiresAt) => {
    expect((await handedOver({ accessToken: 'a1', ...members })).expiresAt).toBe(expiresAt);
  });

  test.each([' a1\r\n', 'Bearer a1', '\ufeffbearer  a1 '])('%j is the token a1', async (accessToken) => {
    expect((await handedOver({ accessToken })).accessToken).toBe('a1');
  });

  test.each([
    [{ token: 'secret-value', user: 7 }, 'found the keys [token, user]'],
    [{ accessToken: 7 }, 'expected text'],
    [{ accessToken: 'secret-value\nX: 1', refreshToken: 'r1' }, 'visible ASCII'],
    [{ access_token: 'secret-value', token_type: 'DPoP' }, 'bound to a key'],
    ['secret-value', 'an object'],
    [{ accessToken: 'Bearer [redacted]' }, 'where an API echoes it'],
    [{ accessToken: 'secret-value', refreshToken: '[redacted]' }, 'where an API echoes it'],
  ])('%j is a TypeError that says why, and shows no value', async (tokens, message) => {
    expect(() => createSession({ tokens })).toThrow(TypeError);
    const session = createSession({ tokens: { accessToken: 'a1' } });
    const error = await session.signIn(tokens).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('secret-value');
    expect(await session.getAccessToken()).toBe('a1');
  });

  test.each(['accessToken', 'refreshToken'])('an %s above 128 KiB is refused', async (name) => {
    const withLength = (length) => ({ accessToken: 'a1', [name]: 'x'.repeat(length) });
    expect((await handedOver(withLength(128 * 1024)))[name]).toHaveLength(128 * 1024);
    expect(() => handedOver(withLength(128 * 1024 + 1))).toThrow('128 KiB');
    await expect(refreshedTo(withLength(50_000_000))).rejects.toThrow('128 KiB');
  });

  test('what getTokens gives can be handed over again', async () => {
    const tokens = await handedOver({
      access_token: 'a1',
      refresh_token: 'r1',
      id_token: 'i1',
      scope: 'a b',
      expires_in: 9,
    });
    expect(tokens).toEqual({
      accessToken: 'a1',
      refreshToken: 'r1',
      idToken: 'i1',
      scopes: ['a', 'b'],
      expiresAt: NOW + 9000,
    });
    expect(await handedOver(JSON.parse(JSON.stringify(tokens)))).toEqual(tokens);
  });
});

describe('a token reply', () => {
  test.each([
    ['a JWT from a clock that is behind', { access_token: jwt({ iat: 1000, exp: 1060 }) }, NOW + 60_000],
    ['a time that has passed already', { access_token: 'a1', expires_at: SECONDS - 7200 }, undefined],
    ['a JWT without iat that has passed', { access_token: jwt({ exp: SECONDS - 7200 }) }, undefined],
  ])('with %s does not count as expired', async (_, reply, expiresAt) => {
    expect((await refreshedTo(reply)).expiresAt).toBe(expiresAt);
  });

  test.each([
    ['an old iat', { iat: SECONDS - 86_400, exp: SECONDS + 300 }, 300_000],
    ['a clock that is slow', { iat: SECONDS + 600, exp: SECONDS + 900 }, 300_000],
    ['a clock that is fast by nearly its life', { iat: SECONDS - 298, exp: SECONDS + 2 }, 40_000],
    ['the same without iat', { exp: SECONDS + 2 }, 40_000],
    ['a short life', { iat: SECONDS, exp: SECONDS + 5 }, 5000],
  ])('with a JWT and %s lasts as long as it can', async (_, claims, ms) => {
    expect((await refreshedTo({ access_token: jwt(claims) })).expiresAt).toBe(NOW + ms);
  });

  test.each([0, 1, 5, 29, 41])('a clock that leaves a JWT %i s causes at most a refresh in 30 s', async (left) => {
    const exp = () => Date.now() / 1000 + left;
    const refresh = vi.fn(() => ({ access_token: jwt({ iat: exp() - 300, exp: exp() }) }));
    const session = createSession({ refresh });
    for (let second = 0; second < 300; second++) {
      await session.getAccessToken();
      await vi.advanceTimersByTimeAsync(1000);
    }
    expect(refresh.mock.calls.length).toBeLessThanOrEqual(10);
  });

  test('keeps the scopes, ID token and refresh token that it leaves out, and not the expiry', async () => {
    const before = { accessToken: 'a0', refreshToken: 'r1', idToken: 'i1', scopes: ['a'], expiresAt: NOW - 1 };
    expect(await refreshedTo({ access_token: 'a1' }, before)).toEqual({
      ...before,
      accessToken: 'a1',
      expiresAt: undefined,
    });
  });

  test('round-trips as an object, as JSON and as a form', async () => {
    const word = fc.stringMatching(/^[!-~]{1,20}$/);
    const members = fc.tuple(word, word, fc.uniqueArray(word, { minLength: 1 }), fc.integer({ min: 1, max: 1e8 }));
    await fc.assert(
      fc.asyncProperty(members, async ([accessToken, refreshToken, scopes, seconds]) => {
        const reply = {
          access_token: accessToken,
          refresh_token: refreshToken,
          scope: scopes.join(' '),
          expires_in: seconds,
        };
        for (const form of [reply, Response.json(reply), new Response(new URLSearchParams(reply))]) {
          expect(await refreshedTo(form)).toEqual({
            accessToken,
            refreshToken,
            scopes,
            expiresAt: NOW + seconds * 1000,
          });
        }
      }),
      { ...SEEDED, numRuns: 200 },
    );
  });

  test('is never thrown away for junk in an optional member', async () => {
    const names = [
      'expires_in',
      'expires_at',
      'scope',
      'id_token',
      'token_type',
      '__proto__',
      'text',
      'status',
      'error',
    ];
    await fc.assert(
      fc.asyncProperty(fc.dictionary(fc.constantFrom(...names), fc.jsonValue()), async (junk) => {
        const tokens = await refreshedTo({ ...junk, access_token: 'a1', refresh_token: 'r2' });
        expect(tokens).toMatchObject({ accessToken: 'a1', refreshToken: 'r2' });
        expect(Number.isFinite(tokens.expiresAt ?? 0)).toBe(true);
      }),
      SEEDED,
    );
  });

  test('of any kind gives a sendable token or a RefreshFailedError', async () => {
    const anything = fc.anything({ withNullPrototype: true, withBigInt: true });
    const names = ['access_token', 'refresh_token', 'error', 'code', 'message', 'scope', 'expires_in', 'toString'];
    const value = fc.oneof(anything, fc.string({ unit: 'binary' }), fc.dictionary(fc.constantFrom(...names), anything));
    const response = fc
      .tuple(fc.oneof(fc.string(), fc.json()), fc.constantFrom(200, 302, 400, 401, 503))
      .map(([body, status]) => new Response(body, { status }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(value, response), fc.boolean(), async (reply, isThrown) => {
        fc.pre(reply !== null);
        const result = await refreshedTo(isThrown ? Promise.reject(reply) : reply).catch((error) => error);
        if (result instanceof Error) expect(isBearerError(result, 'refresh_failed')).toBe(true);
        else expect(result.accessToken).toMatch(/^[!-~]+$/);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});
