// A token endpoint and an API that check proofs with jose, on two origins, and can be told to misbehave.

import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
import { createSession, memoryStore } from 'bearerkit';
import { dpop } from 'bearerkit/dpop';
import { refreshTokenGrant } from 'bearerkit/oauth';
import { calculateJwkThumbprint, EmbeddedJWK, exportJWK, jwtVerify } from 'jose';
import { serve } from '../support/loopback.ts';

export const newKey = () => crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign']);

export const thumbprintOf = async ({ publicKey }) => calculateJwkThumbprint(await exportJWK(publicKey));

export const HOUR = 3_600_000;

/** An answer: `[status, headers, body]`. */
export const demandNonce = (nonce) => [401, { 'www-authenticate': 'DPoP error="use_dpop_nonce"', 'dpop-nonce': nonce }];
export const refuseToken = () => [401, { 'www-authenticate': 'DPoP error="invalid_token"' }];

/**
 * Notes each request in `seen`, and refuses a proof that is wrong, stale or known. `script` holds answers, or functions
 * that make them, which come before all that, one for each request. `nonce` is demanded once it is set.
 */
export async function startServer(answer = (_seen) => [200, {}, { ok: true }], refusalStatus = 401) {
  const server = {
    url: '',
    seen: [],
    script: [],
    nonce: undefined,
    aheadMs: 0,
    showsDate: true,
    clockError: 'invalid_dpop_proof',
  };
  const refuse = (error) =>
    refusalStatus === 401
      ? [401, { 'www-authenticate': `Bearer realm="api", DPoP error="${error}"` }]
      : [400, {}, { error }];

  function faultOf({ claims, method, path, token }) {
    if (!claims) return undefined;
    const ath = token && createHash('sha256').update(token).digest('base64url');
    const isKnown = server.seen.filter((other) => other.claims?.jti === claims.jti).length > 1;
    if (claims.htm !== method || claims.htu !== server.url + path || claims.ath !== ath || isKnown)
      return refuse('invalid_dpop_proof');
    if (server.nonce && claims.nonce !== server.nonce) return refuse('use_dpop_nonce');
    return Math.abs(Date.now() + server.aheadMs - claims.iat * 1000) > 60_000 ? refuse(server.clockError) : undefined;
  }

  server.url = await serve(async (request, response) => {
    const { method, headers, url } = request;
    const [scheme, token] = headers.authorization?.split(' ') ?? [];
    const verified = headers.dpop && (await jwtVerify(headers.dpop, EmbeddedJWK, { typ: 'dpop+jwt' }));
    const seen = {
      method,
      url,
      path: url.replace(/\?.*/, ''),
      headers,
      scheme,
      token: scheme === 'Basic' ? undefined : token,
      body: await readText(request),
      proof: headers.dpop,
      claims: verified?.payload,
      jkt: verified && (await calculateJwkThumbprint(verified.protectedHeader.jwk)),
    };
    server.seen.push(seen);
    const scripted = server.script.shift();
    const given = typeof scripted === 'function' ? await scripted(seen) : scripted;
    const [status, own = {}, body = {}] = given ?? faultOf(seen) ?? answer(seen);
    response.sendDate = false;
    response.writeHead(status, {
      'content-type': 'application/json',
      ...(server.showsDate && { date: new Date(Date.now() + server.aheadMs).toUTCString() }),
      ...(server.nonce && { 'dpop-nonce': server.nonce }),
      ...own,
    });
    response.end(JSON.stringify(body));
  });
  return server;
}

/** `tokenType` is what it issues. */
export async function startTokenEndpoint() {
  let serial = 1;
  const server = await startServer(() => {
    serial++;
    const access_token = `access-token-${serial}`;
    return [
      200,
      {},
      { access_token, refresh_token: `refresh-token-${serial}`, token_type: server.tokenType, expires_in: 600 },
    ];
  }, 400);
  return Object.assign(server, { tokenType: 'DPoP' });
}

export const boundTo = (dpopJkt) => ({
  accessToken: 'access-token-1',
  refreshToken: 'refresh-token-1',
  tokenType: 'DPoP',
  dpopJkt,
});

/** A session with bound tokens in a store, and a client of it on this transport. */
export async function setUp(transport, { dpop: dpopOptions, session: sessionOptions, ...options } = {}) {
  const [auth, api, key] = await Promise.all([startTokenEndpoint(), startServer(), newKey()]);
  const jkt = await thumbprintOf(key);
  const store = memoryStore();

  /** Another sharer of the store, by default with the same key. */
  function join(more = {}, moreForSession = {}) {
    const proofs = dpop({ key, ...more });
    const app = { tokenEndpoint: `${auth.url}/token`, clientId: 'shop', dpop: proofs };
    const session = createSession({ dpop: proofs, refresh: refreshTokenGrant(app), store, ...moreForSession });
    return { proofs, app, session, call: transport.connect({ baseURL: api.url, session, ...options }) };
  }
  const first = join(typeof dpopOptions === 'function' ? dpopOptions(key) : dpopOptions, sessionOptions);
  await first.session.signIn(boundTo(jkt));
  return { auth, api, key, jkt, store, join, ...first };
}

export const recordIn = async (store) => JSON.parse(await store.read());

/** A body that can be read once, of the kind that the transport takes. */
export function streamOn({ name }) {
  const stream = Readable.from([Buffer.from('streamed')]);
  return name === 'axios over http' ? stream : Readable.toWeb(stream);
}
