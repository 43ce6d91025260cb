// A user's project in a temporary folder, and the copy of the checkout that it installs from.
import { exec, execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { reply, startBackend } from '../support/backend.ts';
import { inCheckout, manifest } from './checkout.ts';

export const INSTALL_TIMEOUT_MS = 900_000;
// Less than a test's, so that a program that hangs is ended, and what it printed is shown.
const RUN_TIMEOUT_MS = 55_000;

// As in a user's shell: without the checkout's tools and modules, and without what npm or a git hook passes down.
const INHERITED = /^(NODE_PATH|NODE_ENV|INIT_CWD|GIT_.*|npm_(?!config_).*|npm_config_(local_prefix|loglevel))$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, ''),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

export const shell = async (command: string, cwd: string) => (await promisify(exec)(command, { cwd, env })).stdout;

export function createOutside() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bearerkit-')));
  const [copy, app] = [join(folder, 'checkout'), join(folder, 'app')];

  /** Runs a program of the app, and resolves to the JSON that it prints on a line of its own. */
  async function run(program: string, args: string[], variables = {}) {
    const options = { cwd: app, env: { ...env, ...variables }, timeout: RUN_TIMEOUT_MS };
    const { stdout, stderr } = await promisify(execFile)(program, args, options);
    return JSON.parse(`${stdout}\n${stderr}`.match(/^\{".*\}$/m)?.[0] ?? JSON.stringify({ stdout, stderr }));
  }

  return {
    copy,
    app,
    run,
    /** Copies the files that git would commit, edits included, so the checkout's history and branch do not matter. */
    async copyCheckout() {
      const listing = await shell('git ls-files -z --cached --others --exclude-standard', inCheckout());
      for (const path of listing.split('\0').filter((path) => path && existsSync(inCheckout(path)))) {
        cpSync(inCheckout(path), join(copy, path));
      }
    },
    async install(source: string) {
      cpSync(inCheckout('test/packaging/app'), app, { recursive: true });
      writeFileSync(join(app, 'package.json'), '{ "private": true }');
      await shell(`npm install "${source}" axios@${manifest.devDependencies.axios}`, app);
    },
    /** Gives the app a package of the checkout's, which is quicker than installing it. */
    link(name: string, workspace = '.') {
      const path = join(app, 'node_modules', name);
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(realpathSync(inCheckout(workspace, 'node_modules', name)), path, 'junction');
    },
    /** Runs a program that plays app/scenario.cjs, checks both ends, and resolves to the rest of its report. */
    async expectScenario(program: string, args: string[]) {
      const backend = await startBackend();
      const challenge = 'Bearer error="insufficient_scope", scope="read admin"';
      backend.route('/admin', (_, response) => reply(response, 403, {}, { 'www-authenticate': challenge }));
      const tokens = { axios: backend.issue('first'), fetch: backend.issue('second') };
      backend.expire();

      const { clients, ...rest } = await run(program, args, { SCENARIO: JSON.stringify({ url: backend.url, tokens }) });

      const refusal = { isNarrowed: true, isInstance: true, status: 403, missingScopes: ['admin'] };
      expect(clients, JSON.stringify(rest)).toEqual({
        axios: { users: ['first', 'first', 'first'], refusal },
        fetch: { users: ['second', 'second', 'second'], refusal },
      });
      expect(backend.tokenCalls).toHaveLength(2);
      return rest;
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
