import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './loopback.ts';
import { programPath } from './system-packages.ts';

/** For `describe.skipIf(!hasPostgres)`. */
export const hasPostgres = !!programPath('initdb');
export const hasPgBouncer = hasPostgres && !!programPath('pgbouncer');

export type PostgresServer = Awaited<ReturnType<typeof startPostgres>>;

const ignore = () => {};
const urlOf = (port: number) => `postgres://postgres@127.0.0.1:${port}/postgres`;

/** Postgres and PgBouncer refuse to run as root. */
function serverUser(): { uid?: number; gid?: number } {
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

/** Another test may take the port first. */
async function onFreePort(start: (port: number) => Promise<ChildProcess>) {
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    const child = await start(port).catch((error) => (tries < 3 ? undefined : Promise.reject(error)));
    if (child) return { port, child };
  }
}

function launch(program: string, flags: string[], cwd: string, readyText: string) {
  const stdio: ['ignore', 'ignore', 'pipe'] = ['ignore', 'ignore', 'pipe'];
  const child = spawn(programPath(program) ?? program, flags, { ...serverUser(), cwd, stdio });
  const endWithUs = () => child.kill('SIGQUIT');
  process.once('exit', endWithUs);
  child.once('exit', () => process.off('exit', endWithUs));
  return new Promise<ChildProcess>((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (chunk) => {
      log = (log + chunk).slice(-10_000);
      if (log.includes(readyText)) resolve(child);
    });
    child.on('error', reject).on('close', () => reject(new Error(`${program} did not start:\n${log}`)));
  });
}

/** SIGQUIT stops Postgres as a crash does, with no checkpoint. */
async function quit(child: ChildProcess) {
  if (child.exitCode !== null || child.signalCode) return;
  child.kill('SIGQUIT');
  await once(child, 'exit');
}

/** Starts Postgres on a free loopback port. Its data survives `crash()` and `start()`. The caller calls `close()`. */
export async function startPostgres() {
  const folder = await mkdtemp(join(tmpdir(), 'bearerkit-postgres-'));
  const user = serverUser();
  if (user.uid && user.gid) await chown(folder, user.uid, user.gid);
  const initFlags = '-D data -U postgres --auth=trust --encoding=UTF8 --locale=C --no-sync'.split(' ');
  await promisify(execFile)(programPath('initdb') ?? 'initdb', initFlags, { ...user, cwd: folder });
  const startOn = (port: number) =>
    launch('postgres', ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', ''], folder, 'ready to accept conn');
  const server = await onFreePort(startOn);
  const url = urlOf(server.port);
  const bouncers: ChildProcess[] = [];
  const pools: pg.Pool[] = [];

  /** A pool of one connection, unless `max` says otherwise. `close()` ends it. */
  function connect(options: pg.PoolConfig = {}) {
    const pool = new pg.Pool({ connectionString: url, max: 1, ...options }).on('error', ignore);
    pools.push(pool);
    return pool;
  }

  /** Resolves to the URL of a PgBouncer in transaction mode, whose clients take turns on two connections. */
  async function startPgBouncer() {
    const { port, child } = await onFreePort(async (port) => {
      const settings = [
        '[databases]',
        `postgres = host=127.0.0.1 port=${server.port} user=postgres`,
        '[pgbouncer]',
        'listen_addr = 127.0.0.1',
        `listen_port = ${port}`,
        'unix_socket_dir =',
        'auth_type = any',
        'pool_mode = transaction',
        'default_pool_size = 2',
        'server_round_robin = 1',
      ];
      await writeFile(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`, { mode: 0o644 });
      return launch('pgbouncer', ['pgbouncer.ini'], folder, 'process up');
    });
    bouncers.push(child);
    return urlOf(port);
  }

  return {
    url,
    /** A pool for the test's own statements. */
    admin: connect(),
    connect,
    startPgBouncer,
    crash: () => quit(server.child),
    /** Starts it again, unless it is running. */
    async start() {
      if (server.child.exitCode !== null || server.child.signalCode) server.child = await startOn(server.port);
    },
    async close() {
      // A pool that waits for an answer ends only once the server has.
      const ends = pools.map((pool) => pool.end().catch(ignore));
      await Promise.all([...bouncers, server.child].map(quit));
      await Promise.all(ends);
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
