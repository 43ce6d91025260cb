import type { Store } from 'bearerkit';
import { fileStore } from 'bearerkit/file';
import { postgresStore } from 'bearerkit/postgres';
import { redisStore } from 'bearerkit/redis';
import { Pool } from 'pg';
import { createClient } from 'redis';

type StoreOf = (key: string) => Store;

function connect(url: string | undefined): StoreOf {
  if (!url) return (key) => fileStore({ path: `.sessions/${key}` });
  if (/^rediss?:/.test(url)) {
    const client = createClient({ url }).on('error', console.error);
    // Commands wait for the connection.
    client.connect().catch(console.error);
    return (key) => redisStore({ client, key });
  }
  if (/^postgres(ql)?:/.test(url)) {
    const client = new Pool({ connectionString: url, query_timeout: 5000 }).on('error', console.error);
    return (key) => postgresStore({ client, key, createTableIfMissing: true });
  }
  throw new TypeError('STORE_URL must begin with redis:// or postgres://. Leave it out to keep sessions in files.');
}

let connected: StoreOf | undefined;

/** Connects at the first request, since `next build` loads this module too. */
export function storeOf(key: string): Store {
  connected ??= connect(process.env.STORE_URL);
  return connected(key);
}
