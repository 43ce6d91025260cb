// The versions of Node that users run, as conda-forge builds them. They are installed into the ignored `.tools`.
import { execFile } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { programPath } from '../support/system-packages.ts';
import { inCheckout } from './checkout.ts';

const micromamba = programPath('micromamba');

/** With CI=true no suite may be skipped, so there a missing micromamba fails them. */
export const wantsOtherNodes = !!micromamba || process.env.CI === 'true';

if (!wantsOtherNodes) console.warn('Missing: micromamba. The suites on other versions of Node are skipped.');

/** Resolves to the program's path. */
export async function installNode(major: number) {
  const folder = inCheckout('.tools', `node-${major}`);
  // An install that was cut short may have left the program without its libraries.
  const stamp = join(folder, '.complete');
  if (!existsSync(stamp)) {
    if (!micromamba) throw new Error(`Node ${major} is installed with micromamba. Put that on PATH.`);
    rmSync(folder, { recursive: true, force: true });
    const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
    await promisify(execFile)(micromamba, ['create', '--yes', '--quiet', '--prefix', folder, ...source]);
    writeFileSync(stamp, '');
  }
  return join(folder, 'bin', 'node');
}
