// Installs the workspace with nothing but Node and npm at hand.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** The workspace packages that each command needs, beside the root and whatever they depend on. */
const PARTS = {
  build: [],
  demo: ['examples/node-service'],
  spa: ['examples/spa'],
  next: ['examples/next'],
  bench: ['bench', 'bench/peers'],
  lint: ['test/lint'],
  test: ['packages/*', 'test', 'examples/cli', 'examples/node-service', 'bench'],
  all: ['**'],
};

const STAMP = 'node_modules/.installed.json';
const PNPM = '.tools/node_modules/pnpm';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

function run(command) {
  // `npm pack --dry-run` passes its flag down, and would turn the installs into dry runs too.
  const env = { ...process.env, npm_config_dry_run: 'false' };
  // Progress goes to stderr, since the stdout of `npm pack` is read by programs.
  execSync(command, { stdio: ['ignore', 2, 2], env });
}

function writeStamp(stamp) {
  mkdirSync('node_modules', { recursive: true });
  writeFileSync(STAMP, JSON.stringify(stamp));
}

/** Adds a part to those that are installed, and brings them all up to date. Returns at once when they are. */
export function install(part = 'all') {
  if (!Object.hasOwn(PARTS, part)) throw new Error(`No part is called ${part}. Use ${Object.keys(PARTS).join(', ')}.`);
  const hash = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).update(JSON.stringify(PARTS)).digest('hex');
  // Without a stamp, what pnpm has installed was asked for by hand, and stays.
  const stamp = readJson(STAMP) ?? { parts: existsSync('node_modules/.modules.yaml') ? ['all'] : [] };
  if (stamp.hash === hash && (stamp.parts.includes(part) || stamp.parts.includes('all'))) return;

  const parts = [...new Set([...stamp.parts, part])];
  // An install that is cut short leaves no hash, so the next command finishes it.
  writeStamp({ parts });
  const { pnpm } = readJson('package.json').devDependencies;
  if (readJson(`${PNPM}/package.json`)?.version !== pnpm) {
    run(`npm install --prefix .tools --no-audit --no-fund pnpm@${pnpm}`);
  }
  const folders = parts.flatMap((name) => PARTS[name] ?? []);
  const filters = ['bearerkit', ...folders.map((folder) => `{./${folder}}...`)].map((filter) => `--filter "${filter}"`);
  const flags = '--frozen-lockfile --prod=false --config.confirmModulesPurge=false';
  run(`node ${PNPM}/bin/pnpm.cjs install ${flags} ${filters.join(' ')}`);
  writeStamp({ parts, hash });
}
