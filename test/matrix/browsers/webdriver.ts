// WebKitGTK's WebDriver server, on a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePort } from '../../support/loopback.ts';

export async function startWebDriver() {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), 'bearerkit-webkit-'));
  // In a process group of its own, so that the screen and the browser end with it.
  const server = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, TMPDIR: home, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const exited = once(server, 'exit');

  async function command(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async function stop() {
    if (server.exitCode === null) process.kill(-server.pid);
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    await vi.waitFor(() => command('GET', '/status'), { timeout: 60_000 });
  } catch (error) {
    await stop();
    throw error;
  }
  return { command, stop };
}
