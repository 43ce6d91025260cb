// URLs are read by core's parser alone: React Native's `URL` cannot be trusted.
import { httpOriginOf, parseUrl, type Url } from '@bearerkit/core';

/** The parts of a URL that has passed `isHttpUrl`. */
export const partsOf = parseUrl as (url: string) => Url;

export function isHttpUrl(value: unknown): value is string {
  if (typeof value !== 'string' || !httpOriginOf(value)) return false;
  const { username, password } = partsOf(value);
  return !username && !password;
}

/** A URL for a message. Its query may hold anything. */
export function placeOf(url: string): string {
  const { origin, pathname } = partsOf(url);
  return origin + pathname;
}
