// Where a token may go.

import { parseUrl } from '../text.ts';
import { InsecureTransportError } from './errors.ts';

interface Page {
  location?: { href: string };
  document?: { baseURI: string };
}

/** The address of the page or worker, if there is one. */
export const pageUrl = (): string | undefined => (globalThis as Page).location?.href;

/** A request's URL as the platform resolves it; undefined if it is no URL. */
export const resolveUrl = (url: string): URL | undefined =>
  parseUrl(url, (globalThis as Page).document?.baseURI ?? pageUrl());

export function httpOriginOf(url: string, base?: string): string | undefined {
  const origin = parseUrl(url, base)?.origin ?? '';
  return /^https?:\/\/[^*%]+$/.test(origin) ? origin : undefined;
}

/** The `origins` option, or else the origin of `baseUrl`, or else the page's. Throws if there is none. */
export function allowedOrigins(origins: readonly (string | URL)[] | undefined, baseUrl = ''): string[] {
  // Against the page's own address, not its <base>, which markup can change.
  const allowed = (origins ?? [baseUrl]).flatMap((url) => httpOriginOf(`${url}`, pageUrl()) ?? []);
  if (allowed.length > 0) return allowed;
  throw new TypeError("Say where the token may go: pass `origins`, such as ['https://api.example'], to the client.");
}

/** Throws unless a secret may be sent to the URL: over https, to loopback, or with the app's leave. */
export function requireTls({ protocol, hostname, origin }: URL, allowInsecureHttp: boolean | undefined): void {
  if (protocol === 'https:' || allowInsecureHttp || /^(127(\.\d+){3}|\[::1]|(.+\.)?localhost)$/.test(hostname)) return;
  throw new InsecureTransportError(
    `Credentials are not sent to ${origin} unencrypted. Use https, or set allowInsecureHttp.`,
  );
}

/** Whether fetch followed a redirect to another origin, which strips the header from that hop and all after it. */
export function hasLeftOrigin({ redirected, url, type }: Response, origin: string): boolean {
  if (!redirected) return false;
  // There and back shows only as `cors`, which tells nothing on a page that calls the API across origins anyway.
  return httpOriginOf(url) !== origin || (type === 'cors' && (httpOriginOf(pageUrl() ?? '') ?? origin) === origin);
}
