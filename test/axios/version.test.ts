import { createRequire } from 'node:module';
import axios from 'axios';
import { expect, test } from 'vitest';
import { setUp } from './support.ts';

const require = createRequire(import.meta.url);

test('the tests and the client run on the axios that the project names', async ({ task }) => {
  const { projectName } = task.file;
  const version =
    /^axios-(\d.*)/.exec(projectName)?.[1] ??
    require(`${projectName === 'axios-oldest' ? 'axios-oldest' : 'axios'}/package.json`).version;
  const { api, backend } = await setUp();
  await api.get('/me');

  expect(axios.VERSION).toBe(version);
  expect(backend.requests[0].headers['user-agent']).toBe(`axios/${version}`);
});

test('the oldest axios that is tested is the oldest that the package accepts', () => {
  expect(require('../../package.json').peerDependencies.axios).toBe(`^${require('axios-oldest/package.json').version}`);
});
