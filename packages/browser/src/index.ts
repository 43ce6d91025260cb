export { type IndexedDbKeyOptions, indexedDbKey } from './indexed-db-key.ts';
export { type IndexedDbStoreOptions, indexedDbStore } from './indexed-db-store.ts';
