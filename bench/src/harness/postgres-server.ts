import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './redis-server.ts';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** Debian keeps these programs off the PATH. */
function programPath(name: string): string {
  const versions = existsSync(DEBIAN_VERSIONS)
    ? readdirSync(DEBIAN_VERSIONS).sort((a, b) => Number(b) - Number(a))
    : [];
  return versions.map((version) => join(DEBIAN_VERSIONS, version, 'bin', name)).find(existsSync) ?? name;
}

/** Postgres refuses to run as root. */
function serverUser(): { uid: number; gid: number } | undefined {
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
}

/** Runs `use` with an empty Postgres on a loopback port. It has the default settings, so each commit waits for the disk. */
export async function withPostgres<Result>(use: (port: number) => Promise<Result>): Promise<Result> {
  const cwd = mkdtempSync(join(tmpdir(), 'bearerkit-postgres-'));
  const user = serverUser();
  if (user) chownSync(cwd, user.uid, user.gid);
  try {
    const flags = '-D data -U postgres --auth=trust --encoding=UTF8 --locale=C'.split(' ');
    execFileSync(programPath('initdb'), flags, { ...user, cwd });
  } catch (cause) {
    throw new Error("This section needs Postgres's initdb and postgres.", { cause });
  }
  const port = await freePort();
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', ''];
  const child = spawn(programPath('postgres'), flags, { ...user, cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  const stop = (): unknown => child.kill('SIGQUIT');
  process.once('exit', stop);
  try {
    await new Promise<void>((resolve, reject) => {
      let log = '';
      child.stderr.on('data', (chunk) => {
        log += chunk;
        if (log.includes('ready to accept connections')) resolve();
      });
      child.on('close', () => reject(new Error(`postgres did not start:\n${log}`)));
    });
    return await use(port);
  } finally {
    process.off('exit', stop);
    stop();
    await exited;
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Loads the client only where it is used, so that it weighs on no other contender's heap. */
export async function connectPool(port: number, max: number) {
  const { Pool } = await import('pg');
  const pool = new Pool({ host: '127.0.0.1', port, user: 'postgres', max });
  // `end()` resolves before the sockets have closed, and the server's shutdown may still reach them.
  return pool.on('error', () => {});
}

export type Pool = Awaited<ReturnType<typeof connectPool>>;
