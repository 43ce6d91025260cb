// The Debian packages whose programs the tests drive.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// Each package, with a program that shows it is there. A server's package has the name of its service.
const SERVERS = { 'redis-server': 'redis-server', postgresql: 'initdb', pgbouncer: 'pgbouncer' };
const BROWSERS = {
  chromium: 'chromium',
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
  'dbus-x11': 'dbus-launch',
};

const POSTGRES = '/usr/lib/postgresql';
const SERVICE_POLICY = '/usr/sbin/policy-rc.d';

/** Debian keeps Postgres's programs off PATH, in a folder for each version, and pgbouncer off a user's. */
function programFolders() {
  const versions = existsSync(POSTGRES) ? readdirSync(POSTGRES).sort((a, b) => Number(b) - Number(a)) : [];
  const path = (process.env.PATH ?? '').split(delimiter);
  return [...path, ...versions.map((version) => join(POSTGRES, version, 'bin')), '/usr/sbin'];
}

/** The path of a program, or undefined: `describe.skipIf(!programPath('chromium'))`. */
export const programPath = (name: string) =>
  programFolders()
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Debian starts a server once it is installed, and at each boot. The tests start their own, so both are prevented. */
function install(packages: string[]) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  const hasOwnPolicy = existsSync(SERVICE_POLICY);
  if (!hasOwnPolicy) writeFileSync(SERVICE_POLICY, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
  if (!hasOwnPolicy) rmSync(SERVICE_POLICY);
  for (const name of packages) if (name in SERVERS) spawnSync('update-rc.d', [name, 'disable'], options);
}

/** A vitest project's global set-up: installs what is missing where it may, and otherwise says what will be skipped. */
export function setup(project: { name: string }) {
  const wanted = project.name === 'main' ? SERVERS : { ...SERVERS, ...BROWSERS };
  const findMissing = () => Object.keys(wanted).filter((name) => !programPath(wanted[name]));
  if (findMissing().length > 0 && process.getuid?.() === 0 && programPath('apt-get')) install(findMissing());
  const missing = findMissing().join(' ');
  if (!missing) return;
  const advice = `Missing: ${missing}. Install with: sudo apt-get install ${missing}`;
  if (process.env.CI === 'true') throw new Error(`${advice}\nWith CI=true, no suite may be skipped.`);
  console.warn(`${advice}\nThe suites that need them are skipped.`);
}
