// A proof holds for one method and URL, and platforms would pass it on to every hop. So wherever redirects can be seen,
// they are followed here, by the rules of the Fetch standard.
import { parseUrl, type Url } from '@bearerkit/core';

const REDIRECTS = [301, 302, 303, 307, 308];
const CREDENTIALS = /^(authorization|proxy-authorization|cookie|host|dpop)$/i;
const ABOUT_BODY = /^(content-|transfer-encoding$)/i;

/** The codes are those that axios gives on Node. */
const failure = (problem: string, code = 'ERR_FR_REDIRECTION_FAILURE'): Error =>
  Object.assign(new TypeError(`The redirect was not followed: ${problem}.`), { code });

/** Where a request stands on its way through redirects. */
export class Route {
  url: Url;
  method: string;
  hasBody = true;
  /** Once it has been to another origin, it never carries credentials again. */
  hasLeftOrigin = false;
  /** The redirect that led here; undefined at the start. */
  last: { status: number; headers: unknown; url: string; method: string } | undefined;

  readonly #origin: string;
  readonly #mostHops: number;
  #hops = 0;

  /** `mostHops` is zero where redirects are left to the platform or the caller. */
  constructor(url: Url, method: string, mostHops: number) {
    this.url = url;
    this.method = method.toUpperCase();
    this.#origin = url.origin;
    this.#mostHops = mostHops;
  }

  get followsRedirects(): boolean {
    return this.#mostHops > 0;
  }

  isRedirectedBy(status: number): boolean {
    return this.followsRedirects && REDIRECTS.includes(status);
  }

  /** Goes on to the next hop. Throws if there are too many, or if it leads nowhere. */
  follow({ status, headers }: { status: number; headers: unknown }, location: string): void {
    if (++this.#hops > this.#mostHops) throw failure('there were too many', 'ERR_FR_TOO_MANY_REDIRECTS');
    const { url, method } = this;
    this.last = { status, headers, url: url.href, method };
    this.moveTo(location);
    if (status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST') {
      this.method = 'GET';
      this.hasBody = false;
    }
  }

  moveTo(location: string): void {
    const url = parseUrl(location, this.url.href);
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw failure('it must lead to an http(s) URL with no user name or password');
    }
    this.url = url;
    this.hasLeftOrigin ||= url.origin !== this.#origin;
  }

  /** Deletes the headers that must not come this far. `sensitive` names more that are for the first origin alone. */
  strip(headers: Record<string, unknown>, sensitive: readonly string[] = []): void {
    for (const name of Object.keys(headers)) {
      const isSecret = CREDENTIALS.test(name) || sensitive.some((other) => other.toLowerCase() === name.toLowerCase());
      if ((this.hasLeftOrigin && isSecret) || (!this.hasBody && ABOUT_BODY.test(name))) delete headers[name];
    }
  }
}
