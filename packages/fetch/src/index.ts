export * from '@bearerkit/core/public';
export { type BearerFetch, createFetch } from './create-fetch.ts';
export type { FetchOptions } from './options.ts';
