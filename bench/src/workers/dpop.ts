import assert from 'node:assert/strict';
import { dpop } from 'bearerkit/dpop';
import { createFetch, createSession } from 'bearerkit/fetch';
import * as oauth from 'oauth4webapi';
import { cpuMicroseconds } from '../harness/meters.ts';
import { issueTokens } from '../traffic.ts';

const ORDERS = new URL('https://api.test/orders');

type Fetch = (url: unknown, init?: { headers?: HeadersInit }) => Promise<Response>;
type Wiring = (accessToken: string, key: CryptoKeyPair, fetch: Fetch) => () => Promise<Response>;

const onBearerkit =
  (isBound: boolean): Wiring =>
  (accessToken, key, fetch) => {
    const session = createSession(
      isBound ? { dpop: dpop({ key }), tokens: { accessToken, tokenType: 'DPoP' } } : { tokens: { accessToken } },
    );
    const send = createFetch({ session, origins: [ORDERS], fetch });
    return () => send(ORDERS);
  };

const onOauth4webapi =
  (isBound: boolean): Wiring =>
  (accessToken, key, fetch) => {
    const options = { DPoP: isBound ? oauth.DPoP({}, key) : undefined, [oauth.customFetch]: fetch };
    return () => oauth.protectedResourceRequest(accessToken, 'GET', ORDERS, undefined, undefined, options);
  };

const CLIENTS = { bearerkit: onBearerkit, oauth4webapi: onOauth4webapi };

export type Client = keyof typeof CLIENTS;

let get: () => Promise<Response>;

export async function prepare(client: Client, isBound: boolean): Promise<void> {
  const key = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign', 'verify']);
  const { access_token } = issueTokens();
  let sent: HeadersInit | undefined;
  get = CLIENTS[client](isBound)(access_token, key, async (_, init) => {
    sent = init?.headers;
    const response = new Response(null, { headers: { 'dpop-nonce': 'one' } });
    // oauth4webapi files a nonce under the response's URL.
    return Object.defineProperty(response, 'url', { value: ORDERS.href });
  });

  // Once with a look at the headers, to show that the wiring sends the token and its proof.
  await get();
  const headers = new Headers(sent);
  assert.equal(headers.get('authorization'), `${isBound ? 'DPoP' : 'Bearer'} ${access_token}`);
  assert.equal(headers.has('dpop'), isBound);
}

/** Resolves to the CPU time per request, in microseconds. It includes the threads that Web Crypto signs on. */
export async function time(count: number): Promise<number> {
  const before = cpuMicroseconds();
  for (let index = 0; index < count; index++) await get();
  return (cpuMicroseconds() - before) / count;
}
