import { execFileSync } from 'node:child_process';
import { createSession } from 'bearerkit';
import { expect, test } from 'vitest';
import { startBackend } from './backend.ts';
import { importReleased, releasedBuild } from './released.ts';

test('the released build is a copy of its own, whose entries work together', async () => {
  const [released, { createFetch }] = await Promise.all([importReleased('index'), importReleased('fetch')]);
  expect(released.createSession).not.toBe(createSession);
  const backend = await startBackend();
  const session = released.createSession({
    tokens: backend.issue(),
    refresh: ({ refreshToken }) =>
      fetch(`${backend.url}/token`, { method: 'POST', body: new URLSearchParams({ refresh_token: refreshToken }) }),
  });
  backend.expire();
  const response = await createFetch({ session, origins: [backend.url] })(`${backend.url}/orders`);
  expect(await response.json()).toMatchObject({ user: 'user-1' });
  expect(backend.tokenCalls).toHaveLength(1);
});

test('the released build loads in a child process', () => {
  const script = "import('./file.js').then((entry) => console.log(Object.keys(entry).join()))";
  const printed = execFileSync(process.execPath, ['-e', script], { cwd: releasedBuild(), encoding: 'utf8' });
  expect(printed.trim()).toBe('fileStore');
});
