import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { release } from './releases.ts';

const run = promisify(execFile);
const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const FOLDERS = { 'linux x64': 'linux64-bin', 'darwin x64': 'osx-bin', 'darwin arm64': 'osx-bin' };
const folder = FOLDERS[`${process.platform} ${process.arch}`];

test.skipIf(!folder)("Metro's bundle of the built package runs on Hermes", { timeout: 300_000 }, async () => {
  const bundle = pathOf('node_modules/.react-native/bundle.js');
  await run(process.execPath, ['bundle.cjs', release('0.81.5'), bundle], { cwd: pathOf('hermes') });
  const { stdout } = await run(pathOf(`node_modules/hermes-engine-cli/${folder}/hermes`), ['-w', bundle]);
  const refresh = (n) => `/token grant_type=refresh_token&refresh_token=refresh-token-${n}&client_id=app`;
  expect(stdout.replaceAll('https://api.example', '').trim().split('\n')).toEqual([
    '/users/@me Bearer access-token-1',
    refresh(1),
    refresh(1),
    '/users/@me Bearer access-token-2',
    'axios 200',
    '/me?q=100% Bearer access-token-2',
    refresh(2),
    '/me?q=100% Bearer access-token-3',
    'fetch 200',
    '/admin Bearer access-token-3',
    'InsufficientScopeError true admin',
    expect.stringMatching(/^\/revoke token=refresh-token-3&/),
    'signed-out',
  ]);
});
