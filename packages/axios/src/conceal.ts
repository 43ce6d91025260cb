// axios's errors and responses reach the token by several ways. These keep it out of JSON, util.inspect and loggers.
import { echoesToken, hide, isObject, isText, withoutToken } from '@bearerkit/core';
import type { AxiosResponse, InternalAxiosRequestConfig as Config } from 'axios';
import { isNodeStream } from './body.ts';

function hideMembers(target: object): void {
  // An agent comes by with every request, and asking costs much less than hiding again.
  const shown = Reflect.ownKeys(target).filter((key) => Object.prototype.propertyIsEnumerable.call(target, key));
  hide(target, ...(shown as string[]));
}

/** Of any realm: under Jest, Node's own modules are of another. */
function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** Node's agents, undici's dispatchers, transports and HTTP/2 sessions, and streams, each known by its method. */
const carriesRequests = ({ addRequest, dispatch, request, pipe }: Record<string, unknown>): boolean =>
  typeof (pipe ?? addRequest ?? dispatch ?? request) === 'function';

/**
 * Whatever carries requests leads to the others that are under way on it, so its members are hidden. Plain objects are
 * searched and stay as they are, since axios copies them by their enumerable members.
 */
export function concealCarriers(value: unknown, depth = 3): void {
  if (!isObject(value)) return;
  if (isPlain(value)) {
    if (depth > 0) for (const name in value) concealCarriers(value[name], depth - 1);
  } else if (carriesRequests(value)) hideMembers(value);
}

/** The members by which axios takes a carrier. Only a failure pays for a search of the whole config. */
export function concealConfig({ httpAgent, httpsAgent, transport, http2Options, fetchOptions, data }: Config): void {
  for (const member of [httpAgent, httpsAgent, transport, http2Options, fetchOptions]) concealCarriers(member);
  concealCarriers(data, 0);
}

/** Causes may be axios's own errors, or Node's, which quote a URL or a reply that is not HTTP. They can form a cycle. */
export function concealError(error: unknown, depth = 4): void {
  hide(error, 'request', 'input', 'base', 'data', 'rawPacket');
  if (depth && isObject(error)) concealError(error.cause, depth - 1);
}

/** JSON and HTML may escape a token's punctuation, so a piece of its end counts too. JWTs all begin alike. */
const quotesToken = (body: string, accessToken: string): boolean =>
  echoesToken(body, accessToken) ||
  !!accessToken
    .slice(-64)
    .match(/\w{12}/g)
    ?.some((piece) => body.includes(piece));

export function concealResponse(response: AxiosResponse, accessToken: string | undefined): void {
  const { data, headers, statusText } = response;
  if (response.request) hide(response, 'request');
  if (isNodeStream(data)) {
    // Nearly every member of a Node response leads to its request, as does the error with which axios aborts it.
    hideMembers(data);
    data.prependListener?.('error', concealError);
  }
  if (!accessToken) return;

  // The body is the app's, so it is hidden and not altered.
  if (response.status >= 300 && isText(data) && quotesToken(data, accessToken)) hide(response, 'data');
  if (statusText && echoesToken(statusText, accessToken)) response.statusText = withoutToken(statusText, accessToken);
  for (const name in headers) {
    const value: unknown = headers[name];
    if (Array.isArray(value)) headers[name] = value.map((line) => withoutToken(`${line}`, accessToken));
    else if (isText(value) && echoesToken(value, accessToken)) headers[name] = withoutToken(value, accessToken);
  }
}
