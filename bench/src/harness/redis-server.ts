import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs `use` with an empty redis-server on a loopback port, which writes nothing to disk. */
export async function withRedis<Result>(use: (port: number) => Promise<Result>): Promise<Result> {
  const port = await freePort();
  const settings = { bind: '127.0.0.1', port, save: '', dir: tmpdir(), dbfilename: `bearerkit-${port}.rdb` };
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const child = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise<void>((resolve, reject) => {
    let log = '';
    child.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready to accept connections')) resolve();
    });
    child.on('error', (cause) => reject(new Error('This section needs redis-server on the PATH.', { cause })));
    child.on('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
  const stop = (): unknown => child.kill();
  process.once('exit', stop);
  try {
    return await use(port);
  } finally {
    process.off('exit', stop);
    stop();
  }
}

/** Loads the client only where it is used, so that it weighs on no other contender's heap. */
export async function connect(port: number) {
  const { createClient } = await import('redis');
  return createClient({ socket: { host: '127.0.0.1', port } }).connect();
}

export type Redis = Awaited<ReturnType<typeof connect>>;
