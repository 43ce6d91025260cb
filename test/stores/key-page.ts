// Runs in the browser, for indexed-db-key.browser.test.ts.
import { indexedDbKey, indexedDbStore } from 'bearerkit/browser';

const key = indexedDbKey({ name: 'shop' });

/** Tells pairs apart by their public half. */
const idOf = async (getKey = key) => (await crypto.subtle.exportKey('jwk', (await getKey()).publicKey)).x;

Object.assign(globalThis, { entry: { indexedDbKey, indexedDbStore }, key, idOf });
