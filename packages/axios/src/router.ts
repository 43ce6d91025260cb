import {
  allowedOrigins,
  type ClientOptions,
  hasTokenParameter,
  isForm,
  isObject,
  requireTls,
  type Url,
  type Withheld,
  withheldFrom,
} from '@bearerkit/core';
import type { AxiosInstance, AxiosResponse, InternalAxiosRequestConfig } from 'axios';
import { type Address, absoluteUrl, addressOf, Destination, withParams } from './address.ts';
import { hasAuthorization } from './authorization.ts';
import { decoded } from './body.ts';

/** One leading slash, then nothing that a URL parser takes for a second one, and no query that it would cut or clean. */
const PLAIN_PATH = /^\/(?![/\\\s])[^?]*(\?[!"$-~]*)?$/;
/** A host of its own, so that no path can supply one, and no query. */
const PLAIN_BASE = /^https?:\/\/[\w[][^?#]*$/;

/** Whether it is plain to see, with no URL built, that the request stays under `baseURL` and has no `access_token`. */
function isPlain({ url = '' }: Address, { params, paramsSerializer }: InternalAxiosRequestConfig): boolean {
  if (!PLAIN_PATH.test(url)) return false;
  if (url.includes('?') && hasTokenParameter(url.slice(url.indexOf('?')))) return false;
  if (!params) return true;
  // axios names a parameter after its key, give or take blanks and brackets.
  const goesByKeys = !paramsSerializer && isObject(params) && !(Symbol.iterator in params);
  return goesByKeys && !Object.keys(params).some((key) => key.includes('access_token'));
}

function bringsCredentials({ auth, headers, data }: InternalAxiosRequestConfig): boolean {
  if (auth || hasAuthorization(headers)) return true;
  const form = data && isForm(headers.get('Content-Type')) && decoded(data);
  return typeof form === 'string' && hasTokenParameter(form);
}

/** Decides, for one instance, whether a request gets the token. */
export class Router {
  readonly #instance: AxiosInstance;
  readonly #options: ClientOptions<AxiosResponse>;
  /** The origin of every plain request under the instance's absolute `baseURL`, which saves parsing a URL per request. */
  #usual: { baseURL?: string; origin: string } | undefined;

  constructor(instance: AxiosInstance, options: ClientOptions<AxiosResponse>) {
    this.#instance = instance;
    this.#options = options;
  }

  /** Throws if the token may go nowhere, or would go unencrypted. */
  route(config: InternalAxiosRequestConfig): Destination | Withheld {
    const address = addressOf(config);
    const { baseURL } = address;
    // Some versions of axios pass over an inherited member.
    const isUsual =
      baseURL === this.#instance.defaults.baseURL &&
      Object.hasOwn(config, 'baseURL') &&
      Object.hasOwn(config, 'url') &&
      isPlain(address, config);
    const usual = this.#usual;
    if (isUsual && usual && usual.baseURL === baseURL && !bringsCredentials(config)) {
      return new Destination(usual.origin, address);
    }

    const allowed = allowedOrigins(this.#options.origins, this.#instance.defaults.baseURL);
    const absolute = absoluteUrl(address);
    const url = withParams(absolute, config);
    const withheld = withheldFrom(url, allowed, bringsCredentials(config));
    if (withheld) return withheld;
    const { origin } = url as Url;
    requireTls(url as Url, this.#options.allowInsecureHttp);
    if (isUsual && PLAIN_BASE.test(`${baseURL}`)) this.#usual = { baseURL, origin };
    return new Destination(origin, address, absolute);
  }
}
