import {
  A_BOOLEAN,
  A_FUNCTION,
  allowedOrigins,
  CLIENT_RULES,
  checkOptions,
  hasTokenParameter,
  isObject,
  noSessionError,
  openTicket,
  REQUEST_RULES,
  type RequestOptions,
  requireTls,
  sendWithBearer,
  sessionFor,
} from '@bearerkit/core';
import { FetchExchange } from './exchange.ts';
import type { FetchOptions } from './options.ts';
import { type Fetch, membersOf, Outgoing } from './outgoing.ts';

/** A `fetch` that also takes `bearer`. `bearer: false` keeps bearerkit's hands off the request. */
export type BearerFetch = (
  input: string | URL | Request,
  init?: RequestInit & { bearer?: false | RequestOptions<RequestInit['body'] | AsyncIterable<Uint8Array>> },
) => Promise<Response>;

type Bearer = NonNullable<Parameters<BearerFetch>[1]>['bearer'];

/** openapi-fetch passes the options that it does not know as properties of the Request. */
const bearerOn = (input: unknown): Bearer => (isObject(input) ? (input.bearer as Bearer) : undefined);

const globalFetch: Fetch = (input, init) => fetch(input, init);

/**
 * Makes a `fetch` that sends the session's token, and replays a request once a refused token has been replaced. It
 * resolves for every status unless `throwOnChallenge` is set, and rejects with a typed error if it has no token to send.
 */
export function createFetch(givenOptions: FetchOptions): BearerFetch {
  checkOptions('createFetch', givenOptions, { ...CLIENT_RULES, fetch: A_FUNCTION, throwOnChallenge: A_BOOLEAN });
  const options = { ...givenOptions };
  const send = options.fetch ?? globalFetch;
  // Without `origins` only a request can fail, since construction also runs during server-side rendering.
  const origins = options.origins && allowedOrigins(options.origins);

  return async (input, givenInit) => {
    const { bearer = bearerOn(input), ...init } = membersOf(givenInit);
    if (bearer === false) return send(input, init);
    if (bearer !== undefined) checkOptions('`bearer`', bearer, REQUEST_RULES);
    const session = sessionFor(options, bearer);
    if (!session) throw noSessionError();

    // Before any wait, so that the request belongs to whoever is signed in now.
    const ticket = openTicket(session);
    const outgoing = new Outgoing(input, init, bearer?.body);
    const { url } = outgoing;
    const withhold = (reason: 'foreign_origin' | 'own_credentials'): Promise<Response> => {
      ticket.emit('token-withheld', { reason, origin: url?.origin ?? 'null' });
      return send(...outgoing.toArguments());
    };

    const allowed = origins ?? allowedOrigins(undefined);
    // A blob: URL reports the origin of the page that made it.
    if (!url?.protocol.startsWith('http') || !allowed.includes(url.origin)) return withhold('foreign_origin');
    if (url.username || url.password || outgoing.headers.authorization || (url.search && hasTokenParameter(url.search)))
      return withhold('own_credentials');

    const exchange = new FetchExchange(send, outgoing, options);
    exchange.throwIfAborted();
    const reading = outgoing.readBody();
    if (reading) await exchange.wait(reading);
    if (outgoing.form && hasTokenParameter(outgoing.form)) return withhold('own_credentials');
    requireTls(url, options.allowInsecureHttp);
    return sendWithBearer(exchange, ticket, options, bearer?.replay);
  };
}
