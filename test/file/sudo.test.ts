// This process is the run under sudo, and a child that has given up root is the user's next run.
import { randomUUID } from 'node:crypto';
import { chmod, chown, mkdir, readdir, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileStore } from 'bearerkit/file';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startChild } from '../processes/child.ts';
import { scratch } from './scratch.ts';

const USER = 1234;
const startRun = (settings) => startChild(new URL('run.mjs', import.meta.url), settings);

async function home({ hasRecord = true } = {}) {
  const { folder, path } = await scratch();
  await chown(folder, USER, USER);
  if (hasRecord) await writeFile(path, 'old').then(() => chown(path, USER, USER));
  return { folder, path };
}

/** As the first release leaves it. */
async function leaveRootsClaim(folder: string) {
  await mkdir(folder, { mode: 0o700 });
  await writeFile(join(folder, `10000-1-${randomUUID()}`), '');
}

describe.runIf(process.geteuid?.() === 0)('after a run under sudo', () => {
  test("the user waits for root's lock while it lives, and takes over once root is killed", async () => {
    const { folder, path } = await home();
    const [root, user] = await Promise.all([startRun({ path, leaseMs: 1500 }), startRun({ path, uid: USER })]);
    await root.call('lock');
    await expect(user.call('lock', 300)).rejects.toThrow(/timeout/);
    await root.kill();

    await user.call('lock');
    expect(await user.call('write', 'old', 'new')).toBe(true);
    await user.call('free');
    expect(await readdir(folder)).toEqual(['session.json']);
  });

  test.each(['lock', 'write'])("the user gets past a .%s folder that is still root's", async (kind) => {
    const { folder, path } = await home();
    const user = await startRun({ path, uid: USER });
    async function use(expected: string, next: string) {
      await user.call('lock');
      expect(await user.call('write', expected, next)).toBe(true);
      await user.call('free');
    }
    await mkdir(`${path}.${kind}`, { mode: 0o700 });
    await use('old', 'after an empty one');
    expect(await readdir(folder)).toEqual(['session.json']);

    await leaveRootsClaim(`${path}.${kind}`);
    await utimes(`${path}.${kind}`, 0, 0);
    await use('after an empty one', 'after a full one');
    expect((await readdir(folder)).sort()).toEqual(['session.json', expect.stringContaining(`.${kind}.abandoned-`)]);
  });

  test('the user leaves alone a lock that cannot be seen, while it may be alive', async () => {
    const { path } = await home();
    await leaveRootsClaim(`${path}.lock`);
    const user = await startRun({ path, uid: USER });
    await expect(user.call('lock', 1500)).rejects.toThrow(/timeout/);
    expect(await readdir(`${path}.lock`)).toHaveLength(1);
  });

  test("a folder that is not the user's is an error, and no endless wait", async () => {
    const { folder, path } = await scratch();
    await chmod(folder, 0o755);
    const user = await startRun({ path, uid: USER });
    await expect(user.call('write', null, 'new')).rejects.toThrow(/EACCES/);
    await mkdir(`${path}.lock`, { mode: 0o700 });
    await expect(user.call('lock')).rejects.toThrow(/EACCES/);
  });

  test.each([
    ["the user's, in the user's home", USER, USER],
    ["root's, in another user's folder", 4321, 0],
    ["root's, without sudo", undefined, 0],
  ])('a first record and its folders are %s', async (_, sudoUid, owner) => {
    const { folder } = await home({ hasRecord: false });
    const path = join(folder, '.config', 'shop', 'session.json');
    vi.stubEnv('SUDO_UID', sudoUid?.toString());
    onTestFinished(() => void vi.unstubAllEnvs());
    await fileStore({ path }).compareAndSet(undefined, 'first');
    for (const made of [path, dirname(path), join(folder, '.config')]) expect((await stat(made)).uid).toBe(owner);
  });
});
