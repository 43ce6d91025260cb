// A child process is killed or frozen before each of its calls to the file system in turn.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { fileStore } from 'bearerkit/file';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch, textsUnder } from './scratch.ts';

vi.setConfig({ testTimeout: 180_000 });
const never = new AbortController().signal;

/** Resolves to nothing if the task has fewer steps. */
async function interrupt(settings) {
  const script = fileURLToPath(new URL('interrupted.mjs', import.meta.url));
  const child = spawn(process.execPath, [script, JSON.stringify(settings)], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const { value: first } = await lines.next();
  if (!first.startsWith('interrupted')) return undefined;
  return {
    before: first.split(' ').at(-1),
    exited,
    /** Resolves to the task's result. */
    async wake() {
      // The child may not have stopped yet.
      const waking = setInterval(() => child.kill('SIGCONT'), 20);
      await exited.finally(() => clearInterval(waking));
      return JSON.parse((await lines.next()).value);
    },
  };
}

/** Runs the trial for each step, six at a time, and resolves to the outcomes of those that the task reached. */
async function atEveryStep(trial) {
  const outcomes = [];
  while (!outcomes.includes(undefined)) {
    outcomes.push(...(await Promise.all([1, 2, 3, 4, 5, 6].map((offset) => trial(outcomes.length + offset)))));
  }
  return outcomes.filter((outcome) => outcome !== undefined);
}

async function leaveClaim(path: string, leaseMs: number, modifiedAt: Date) {
  const claim = join(`${path}.lock`, `${leaseMs}-1-${randomUUID()}`);
  await mkdir(`${path}.lock`);
  await writeFile(claim, '');
  await utimes(claim, modifiedAt, modifiedAt);
  return claim;
}

test('a kill at any step of a write leaves the old record or the new, and the next write leaves no secret', async () => {
  const outcomes = await atEveryStep(async (step) => {
    const { folder, path } = await scratch();
    await writeFile(path, 'old');
    const child = await interrupt({ path, task: 'write', signal: 'SIGKILL', step });
    if (!child) return undefined;
    await child.exited;

    const store = fileStore({ path });
    const record = await store.read();
    expect(await store.compareAndSet(record, 'signed out')).toBe(true);
    expect(await textsUnder(folder)).toEqual(['signed out']);
    return { before: child.before, record };
  });

  const commit = outcomes.findIndex(({ before }) => before === 'rename');
  expect(outcomes.map(({ record }) => record)).toEqual(
    outcomes.map((_, index) => (index <= commit ? 'old' : 'secret of the child')),
  );
  // The draft is synced before the rename, and the folder after it.
  expect(outcomes.slice(commit - 2, commit + 3).map(({ before }) => before)).toEqual([
    'writeFile',
    'sync',
    'rename',
    'open',
    'sync',
  ]);
});

test('a writer frozen at any step stops no other, and only one of the two succeeds', async () => {
  const outcomes = await atEveryStep(async (step) => {
    const { folder, path } = await scratch();
    await writeFile(path, 'old');
    const child = await interrupt({ path, task: 'write', signal: 'SIGSTOP', step });
    if (!child) return undefined;

    const hasWon = await fileStore({ path }).compareAndSet('old', 'newer');
    expect(await child.wake()).toBe(!hasWon);
    expect(await textsUnder(folder)).toEqual([hasWon ? 'newer' : 'secret of the child']);
    return { before: child.before, hasWon };
  });

  expect(outcomes).toContainEqual({ before: 'rename', hasWon: true });
  expect(outcomes.at(-1).hasWon).toBe(false);
});

test('a writer that lost its claim while frozen writes all the same, if the record has not changed', async () => {
  const outcomes = await atEveryStep(async (step) => {
    const { path } = await scratch();
    await writeFile(path, 'old');
    const child = await interrupt({ path, task: 'write', signal: 'SIGSTOP', step });
    if (!child) return undefined;

    const store = fileStore({ path });
    await store.compareAndSet('old', 'old');
    return `${await child.wake()}: ${await store.read()}`;
  });
  expect(new Set(outcomes)).toEqual(new Set(['true: secret of the child']));
});

test('a process frozen at any step of taking over a stale lock neither gets nor frees the next one', async () => {
  const outcomes = await atEveryStep(async (step) => {
    const { path } = await scratch();
    // It lapses within one wait, so that the steps are the same in every trial.
    await leaveClaim(path, 1, new Date(0));
    const child = await interrupt({ path, task: 'lock', signal: 'SIGSTOP', step, leaseMs: 200 });
    if (!child) return undefined;

    const free = await fileStore({ path, leaseMs: 60_000 }).lock(never);
    expect(await child.wake()).toBe(false);
    expect(await readdir(`${path}.lock`)).toEqual([expect.stringMatching(`^60000-${process.pid}-`)]);
    await free();
    return child.before;
  });
  expect(outcomes).toEqual(expect.arrayContaining(['stat', 'unlink', 'mkdir', 'open']));
});

test('of many that find one stale lock at once, one holds it at a time', async () => {
  for (let round = 0; round < 5; round++) {
    const { folder, path } = await scratch();
    await leaveClaim(path, 100, new Date(0));
    let holders = 0;
    const holdersSeen = await Promise.all(
      Array.from({ length: 12 }, async () => {
        const free = await fileStore({ path }).lock(never);
        const seen = ++holders;
        await sleep(5);
        holders--;
        await free();
        return seen;
      }),
    );
    expect(holdersSeen).toEqual(Array(12).fill(1));
    expect(await readdir(folder)).toEqual([]);
  }
});

test.each([
  ['long ago is taken without waiting out its lease', 3_600_000, new Date(0)],
  ['before the clock was set back is taken after its lease', 200, new Date(Date.now() + 7_200_000)],
])('a lock whose holder died %s', async (_, leaseMs, modifiedAt) => {
  const { folder, path } = await scratch();
  await leaveClaim(path, leaseMs, modifiedAt);
  await (await fileStore({ path }).lock(never))();
  expect(await readdir(folder)).toEqual([]);
});

test('a dead lock is taken by a waiter that keeps giving up, as with a short refreshTimeoutMs', async () => {
  const { folder, path } = await scratch();
  await leaveClaim(path, 10_000, new Date(0));
  const store = fileStore({ path });
  const free = await vi.waitFor(() => store.lock(AbortSignal.timeout(100)), { timeout: 30_000 });
  await free();
  expect(await readdir(folder)).toEqual([]);
});

test('a lock that looks old, as after the host has slept, stays with a holder that still renews it', async () => {
  const { path } = await scratch();
  const claim = await leaveClaim(path, 10_000, new Date(0));
  const store = fileStore({ path });
  const controller = new AbortController();
  const outcome = store.lock(controller.signal).catch((reason) => reason);
  for (let second = 1; second <= 30; second++) {
    await utimes(claim, second, second);
    await sleep(40);
  }
  controller.abort('still held');
  expect(await outcome).toBe('still held');
});

test("the holder's lease counts, not the waiter's", async () => {
  const { path } = await scratch();
  await leaveClaim(path, 60_000, new Date());
  await expect(fileStore({ path, leaseMs: 100 }).lock(AbortSignal.timeout(1000))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});
