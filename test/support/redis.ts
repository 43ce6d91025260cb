import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { freePort } from './loopback.ts';
import { programPath } from './system-packages.ts';

/** For `describe.skipIf(!hasRedis)`. */
export const hasRedis = !!programPath('redis-server');

export const LIBRARIES = ['node-redis', 'ioredis'] as const;
export type Library = (typeof LIBRARIES)[number];
export type RedisServer = Awaited<ReturnType<typeof startRedis>>;

const ignore = () => {};

function launch(settings: Record<string, unknown>) {
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value].flat().map(String));
  const child = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise<ChildProcess>((resolve, reject) => {
    let log = '';
    child.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready to accept connections')) resolve(child);
    });
    child.on('error', reject).on('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
}

/** Starts redis-server on a free loopback port. Its data survives `stop()` and `start()`. The caller calls `close()`. */
export async function startRedis(extraSettings: Record<string, unknown> = {}) {
  const dir = await mkdtemp(join(tmpdir(), 'bearerkit-redis-'));
  const settings = { bind: '127.0.0.1', port: 0, dir, save: '', appendonly: 'yes', ...extraSettings };
  let child: ChildProcess;
  for (let tries = 1; !child; tries++) {
    // Another test may take the port first.
    Object.assign(settings, { port: await freePort(), 'cluster-port': await freePort() });
    child = await launch(settings).catch((error) => (tries < 3 ? undefined : Promise.reject(error)));
  }
  const url = `redis://127.0.0.1:${settings.port}`;
  const disconnections: (() => unknown)[] = [];

  /** A connected client that reconnects promptly. `close()` disconnects it. */
  async function connect(library: Library = 'node-redis', options = {}) {
    if (library === 'ioredis') {
      const client = new Redis(url, {
        lazyConnect: true,
        retryStrategy: () => 50,
        maxRetriesPerRequest: null,
        ...options,
      });
      disconnections.push(() => client.disconnect());
      await client.on('error', ignore).connect();
      return client;
    }
    const client = createClient({ url, socket: { reconnectStrategy: 50 }, ...options });
    disconnections.push(() => client.isOpen && client.destroy());
    return client.on('error', ignore).connect();
  }

  async function stop() {
    if (child.exitCode !== null || child.signalCode) return;
    child.kill('SIGTERM');
    await once(child, 'exit');
  }

  const admin = (await connect('ioredis')) as Redis;
  return {
    url,
    port: settings.port,
    busPort: settings['cluster-port'] as number,
    /** An ioredis client for the test's own commands. */
    admin,
    connect,
    stop,
    async start() {
      child = await launch(settings);
    },
    async close() {
      for (const disconnect of disconnections) disconnect();
      await stop();
      await rm(dir, { recursive: true, force: true });
    },
  };
}
