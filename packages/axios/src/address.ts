// axios's versions and adapters read one config as different URLs, and the config and the page can change while a request
// waits. So the URL is worked out once, checked, and handed to the adapter in a form that has one reading.
import { resolveUrl, type Url } from '@bearerkit/core';
import { Axios, type AxiosRequestConfig } from 'axios';

/** The members of a config that say where it goes. `params` can only add to the query. */
export type Address = Pick<AxiosRequestConfig, 'url' | 'baseURL' | 'allowAbsoluteUrls'>;

/** Reads each member once, as text, so that no object gets to answer a second time. */
export function addressOf({ url, baseURL, allowAbsoluteUrls }: Address): Address {
  return { url: `${url ?? ''}`, baseURL: baseURL && `${baseURL}`, allowAbsoluteUrls };
}

/** axios joins `baseURL` and `url` as text, which `new URL(url, base)` does not match. Without a page it may stay relative. */
export function absoluteUrl(address: Address): string {
  // Without a `baseURL`, axios 1.8.1 throws on `allowAbsoluteUrls: false`.
  const joined = new Axios({}).getUri(address.baseURL ? address : { url: address.url });
  return /^https?:\/\//i.test(joined) ? joined : (resolveUrl(joined)?.href ?? joined);
}

export function withParams(url: string, { params, paramsSerializer }: AxiosRequestConfig): Url | undefined {
  return resolveUrl(params ? new Axios({}).getUri({ url, params, paramsSerializer }) : url);
}

/** Where one request was found to go, and so where each of its sends goes. */
export class Destination {
  readonly origin: string;
  readonly #address: Address;
  /** Absent for a plain path under an origin or an absolute `baseURL`, which has one reading as it stands. */
  readonly #url: string | undefined;

  constructor(origin: string, address: Address, url?: string) {
    this.origin = origin;
    this.#address = address;
    this.#url = url;
  }

  get url(): string {
    return this.#url ?? absoluteUrl(this.#address);
  }

  /**
   * Whether the config leads here as it stands. If not, the adapter must be given `url` in its place. An app's own
   * adapter keeps a relative URL where it can, since mocks match on it.
   */
  isPlainIn(config: Address, isAppsAdapter: boolean): boolean {
    const { url, baseURL, allowAbsoluteUrls } = this.#address;
    const isUnchanged = (config.url ?? '') === url && config.baseURL === baseURL;
    if (!isUnchanged || config.allowAbsoluteUrls !== allowAbsoluteUrls) return false;
    if (!this.#url) return true;
    // Read afresh, as by an adapter that knows nothing of `allowAbsoluteUrls`, on the page as it is now.
    return isAppsAdapter && absoluteUrl({ url, baseURL }) === this.#url;
  }
}
