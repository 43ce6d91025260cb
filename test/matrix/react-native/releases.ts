// React Native's own JavaScript. Its package is fetched alone, since an install would bring hundreds of others.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** In 0.76 a URL's members throw. Up to 0.86 an AbortSignal has no `reason`. */
export const VERSIONS = ['0.76.9', '0.81.5', '0.89.1'];

// From here, its imports find this package's dependencies.
const CACHE = fileURLToPath(new URL('node_modules/.react-native', import.meta.url));

/** The folder of that release. */
export function release(version: string) {
  const folder = join(CACHE, version);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  try {
    execFileSync('npm', ['pack', `react-native@${version}`, '--prefer-offline', '--loglevel=error'], { cwd });
    const wanted = ['package.json', 'Libraries', 'src'].map((name) => `package/${name}`);
    execFileSync('tar', ['xzf', `react-native-${version}.tgz`, ...wanted], { cwd });
    // Another worker may have been quicker.
    if (!existsSync(folder)) renameSync(join(cwd, 'package'), folder);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return folder;
}
