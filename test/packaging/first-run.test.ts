import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createOutside, INSTALL_TIMEOUT_MS, shell } from './outside.ts';

const LIMIT_MB = 250;

test('`npm start` installs only what the demo needs, and other parts add to it', {
  timeout: INSTALL_TIMEOUT_MS,
}, async () => {
  const { copy, copyCheckout, remove } = createOutside();
  onTestFinished(remove);
  await copyCheckout();
  const TOOLS = [
    'examples/node-service/node_modules/.bin/tsx',
    'examples/spa/node_modules/.bin/vite',
    'node_modules/.bin/vitest',
  ];
  const findTools = () => TOOLS.filter((path) => existsSync(join(copy, path)));

  expect(await shell('npm start', copy)).toContain('Refresh tokens used twice: 0');
  const kibibytes = Number.parseInt(await shell('du -sk .', copy), 10);
  expect((kibibytes * 1024) / 1e6).toBeLessThanOrEqual(LIMIT_MB);
  expect(findTools()).toEqual(TOOLS.slice(0, 1));

  await shell('npm run setup spa', copy);
  expect(findTools()).toEqual(TOOLS.slice(0, 2));
  await shell('npm run setup test', copy);
  expect(findTools()).toEqual(TOOLS);
  expect(existsSync(join(copy, 'test/packaging/node_modules/bun'))).toBe(false);
});
