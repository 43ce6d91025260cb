import { readFile, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { onTestFinished } from 'vitest';
import { scratch } from '../file/scratch.ts';
import { startBackend } from '../support/backend.ts';
import { hasRedis, LIBRARIES, startRedis } from '../support/redis.ts';
import { startChild } from './child.ts';

export type Sharer = Awaited<ReturnType<typeof startChild>>;

type Mend = () => Promise<unknown>;

/** A place for a record, with ways to get at it from outside the store, and to break it that work for root too. */
interface Place {
  /** As errors give it. */
  name: string;
  settingsFor(index: number): unknown;
  read(): Promise<string | null>;
  write(content: string | Buffer): Promise<unknown>;
  remove(): Promise<unknown>;
  outage(): Promise<Mend>;
  refuseWrites(): Promise<Mend>;
}

export interface StoreKind {
  store: string;
  open(): Promise<Place>;
  isMissing: boolean;
  /** Whether the place refuses bytes that are no text. */
  holdsOnlyText?: boolean;
}

async function openFile(): Promise<Place> {
  const { folder, path } = await scratch();
  return {
    name: path,
    settingsFor: () => ({ path }),
    read: () => readFile(path, 'utf8'),
    write: (content: string | Buffer) => writeFile(path, content),
    remove: () => rm(path),
    async outage() {
      await rename(folder, `${folder}.away`);
      onTestFinished(() => rm(`${folder}.away`, { recursive: true }));
      await writeFile(folder, '');
      // In one step: a read in between would find no record, which is a sign-out and no outage.
      return () => symlink(`${folder}.away`, `${folder}.back`).then(() => rename(`${folder}.back`, folder));
    },
    async refuseWrites() {
      await writeFile(`${path}.write`, '');
      return () => rm(`${path}.write`);
    },
  };
}

/** The sharers take turns at using node-redis and ioredis. */
async function openRedis(): Promise<Place> {
  const redis = await startRedis();
  onTestFinished(redis.close);
  const name = 'bearerkit:{fleet}:record';
  return {
    name,
    settingsFor: (index: number) => ({ url: redis.url, key: 'fleet', library: LIBRARIES[index % 2] }),
    read: () => redis.admin.get(name),
    write: (content: string | Buffer) => redis.admin.set(name, content),
    remove: () => redis.admin.del(name),
    async outage() {
      await redis.stop();
      return redis.start;
    },
    async refuseWrites() {
      await redis.admin.config('SET', 'maxmemory', 1);
      return () => redis.admin.config('SET', 'maxmemory', 0);
    },
  };
}

export const STORES: StoreKind[] = [
  { store: 'a file', open: openFile, isMissing: false },
  { store: 'Redis', open: openRedis, isMissing: !hasRedis },
];

export const startSharer = (place: Place, index: number, settings: object) =>
  startChild(new URL('sharer.mjs', import.meta.url), { place: place.settingsFor(index), ...settings });

/** Processes that were all started with the same tokens, and have read the store. */
export async function startFleet(place: Place, size: number, settings = {}) {
  const backend = await startBackend();
  const tokens = backend.issue();
  const app = { tokenEndpoint: backend.tokenEndpoint, clientId: 'fleet' };
  let started = 0;
  async function join(changes = {}) {
    const sharer = await startSharer(place, started++, { app, apiUrl: backend.url, tokens, ...settings, ...changes });
    await sharer.call('ready');
    return sharer;
  }
  return { backend, join, sharers: await Promise.all(Array.from({ length: size }, () => join())) };
}

export const callAll = (sharers: Sharer[], name: string, ...values: unknown[]) =>
  Promise.all(sharers.map((sharer) => sharer.call(name, ...values)));

/** For `expect.poll`, on a busy machine. */
export const PATIENTLY = { timeout: 30_000, interval: 20 };

export const USER_1 = { user: 'user-1' };
