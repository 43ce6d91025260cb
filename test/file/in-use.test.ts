// Windows refuses a file for a moment while a reader or a virus scanner has it open. Linux never does, so it is acted.
import { readdir, readFile } from 'node:fs/promises';
import { createSession } from 'bearerkit';
import { fileStore } from 'bearerkit/file';
import { beforeEach, expect, test, vi } from 'vitest';
import { scratch } from './scratch.ts';

const fault = vi.hoisted(() => ({ call: '', code: '', times: 0 }));

vi.mock('node:fs/promises', async (importOriginal) => {
  const fs = await importOriginal<object>();
  const refusing = Object.entries(fs).map(([call, original]) => [
    call,
    async (...values) => {
      if (call === fault.call && fault.times-- > 0) throw Object.assign(new Error(`${fault.code}: ${call}`), fault);
      return original(...values);
    },
  ]);
  return Object.fromEntries(refusing);
});

beforeEach(() => {
  fault.times = 0;
});

async function signedIn() {
  const { folder, path } = await scratch();
  const session = createSession({ store: fileStore({ path }), refresh: () => ({ accessToken: 'next-secret' }) });
  await session.signIn({ accessToken: 'first-secret' });
  return { folder, path, session };
}

test.each([
  ...['EPERM', 'EACCES', 'EBUSY'].map((code) => ['rename', code]),
  ...['stat', 'readFile', 'realpath', 'readdir', 'mkdir', 'open', 'unlink'].map((call) => [call, 'EPERM']),
])('signOut takes the tokens off the disk although %s fails twice with %s', async (call, code) => {
  const { folder, path, session } = await signedIn();
  Object.assign(fault, { call, code, times: 2 });
  await session.signOut();

  expect(fault.times).toBeLessThan(0);
  expect(await readFile(path, 'utf8')).not.toContain('secret');
  expect(await readdir(folder)).toEqual(['session.json']);
});

test.each([
  ['EPERM', /EPERM: rename/],
  ['EBUSY', /mount its folder/],
])('a rename that goes on failing with %s is reported, and leaves no draft', async (code, message) => {
  const { folder, path } = await signedIn();
  const store = fileStore({ path });
  Object.assign(fault, { call: 'rename', code, times: Number.POSITIVE_INFINITY });
  await expect(store.compareAndSet(await store.read(), 'next')).rejects.toThrow(message);
  expect(await readdir(folder)).toEqual(['session.json']);
});
