import { audienceSession, createSession, memoryStore } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import { vi } from 'vitest';
import { createGate } from '../support/gate.ts';

export const REPORTS = { resource: 'urn:reports', scopes: ['reports:read'] };
export const BILLING = { audience: 'billing' };

export const refusal = (error, status = 400, headers = {}) => Response.json({ error }, { status, headers });
export const idTokenOf = (sub) => `header.${Buffer.from(JSON.stringify({ sub })).toString('base64url')}.signature`;
export const recordIn = async (store) => JSON.parse(await store.read());

/**
 * A token endpoint whose refresh tokens work once. An access token names its API and counts all tokens so far:
 * own-token-1, then reports-token-2, and so on.
 */
export function createIssuer() {
  let count = 0;
  const live = new Set();
  const scripted = [];

  function issue(target?) {
    const name = (target?.resource ?? target?.audience ?? 'own').replace('urn:', '');
    live.add(`refresh-token-${++count}`);
    const tokens = { accessToken: `${name}-token-${count}`, refreshToken: `refresh-token-${count}`, expiresIn: 600 };
    return { ...tokens, ...(target && { target }) };
  }

  function answer({ refreshToken, target }) {
    if (live.delete(refreshToken)) return issue(target);
    issuer.refusals++;
    return refusal('invalid_grant');
  }

  const issuer = {
    issue,
    /** How often a spent or revoked refresh token came. */
    refusals: 0,
    refresh: vi.fn((context) => (scripted.shift() ?? answer)(context, () => answer(context))),
    /** Each call so far, as its API and the refresh token that it spent. */
    calls: () =>
      issuer.refresh.mock.calls.map(
        ([{ target, refreshToken }]) => `${target?.resource ?? target?.audience ?? 'own'} ${refreshToken}`,
      ),
    revoke: () => live.clear(),
    /** Answers the next calls. Each function gets the context, and the way to the endpoint's own answer. */
    script: (...answers) => void scripted.push(...answers),
    /** The next call is answered at once, and its reply waits at the gate. */
    hold() {
      const gate = createGate();
      scripted.push(async (_, usual) => {
        const reply = usual();
        await gate.pass();
        return reply;
      });
      return gate;
    },
  };
  return issuer;
}

export function withViews(options) {
  const session = createSession(options);
  return { session, reports: audienceSession(session, REPORTS), billing: audienceSession(session, BILLING) };
}

/** A signed-in session with two views. `share` makes another on its store, as a second tab would. */
export async function setUp({ login = {}, ...options } = {}) {
  const issuer = createIssuer();
  const all = { store: memoryStore(), refresh: issuer.refresh, ...options };
  const family = withViews(all);
  await family.session.signIn({ ...issuer.issue(), ...login });
  return { ...family, issuer, store: all.store, share: (more = {}) => withViews({ ...all, ...more }) };
}

/** A client of an API in memory. `judge` gets each token, and returns a challenge's parameters to refuse it. */
export function apiFor(session, judge = (_token): string | false | undefined => undefined) {
  const sent = [];
  async function fetch(input, init) {
    const token = new Request(input, init).headers.get('authorization').replace('Bearer ', '');
    sent.push(token);
    const challenge = judge(token);
    if (!challenge) return new Response(token);
    const status = challenge.includes('insufficient_scope') ? 403 : 401;
    return new Response(null, { status, headers: { 'www-authenticate': `Bearer ${challenge}` } });
  }
  const send = createFetch({ session, fetch, origins: ['https://api.test'], throwOnChallenge: true });
  return { sent, get: async (init?) => (await send('https://api.test/', init)).text() };
}

export const INVALID = 'error="invalid_token"';
export const NEEDS_WRITE = 'error="insufficient_scope", scope="reports:write"';
