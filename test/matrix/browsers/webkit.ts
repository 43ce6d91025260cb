// Debian's WebKitGTK, through WebDriver. Each tab has a process of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { programPath } from '../../support/system-packages.ts';
import type { Tab, UseBrowser } from './tab.ts';
import { startWebDriver } from './webdriver.ts';

export const hasWebKit = !!programPath('WebKitWebDriver') && !!programPath('xvfb-run');

const POLL_MS = 10;

// WebDriver reports no errors of a page, and can only start to listen once it has loaded.
const WATCH = `
  window.driven = { outcomes: {}, uncaught: [] };
  addEventListener('error', (event) => driven.uncaught.push(event.message));
  addEventListener('unhandledrejection', (event) => driven.uncaught.push(String(event.reason)));`;

const scriptToStart = (id: number, run: unknown, argument: unknown) => `
  Promise.resolve(${JSON.stringify(argument)}).then(${run}).then(
    (value) => { driven.outcomes[${id}] = JSON.stringify({ value }) },
    (error) => { driven.outcomes[${id}] = JSON.stringify({ error: String(error) }) },
  );`;

export const useWebKit: UseBrowser = () => {
  let driver: Awaited<ReturnType<typeof startWebDriver>>;
  beforeAll(async () => {
    driver = await startWebDriver();
  });
  afterAll(() => driver?.stop());

  return async function openProfile() {
    const { sessionId } = await driver.command('POST', '/session', { capabilities: {} });
    const send = (method: string, path: string, body?: object) =>
      driver.command(method, `/session/${sessionId}${path}`, body);
    // This window stays empty and open, since the session ends with its last.
    const firstWindow = await send('GET', '/window');
    const openTabs = new Set<Tab>();
    const uncaught: string[] = [];
    let queue: Promise<unknown> = Promise.resolve();
    let calls = 0;

    /** A session takes one command at a time, for the window that it last switched to. */
    function inWindow(handle: string, method: string, path: string, body?: object) {
      const result = queue.then(() => send('POST', '/window', { handle })).then(() => send(method, path, body));
      queue = result.catch(() => {});
      return result;
    }

    function tabFor(handle: string): Tab {
      const execute = (script: string) => inWindow(handle, 'POST', '/execute/sync', { script, args: [] });
      const collectUncaught = async () => uncaught.push(...(await execute('return window.driven?.uncaught ?? []')));
      const tab: Tab = {
        async goto(url) {
          await collectUncaught();
          await inWindow(handle, 'POST', '/url', { url });
          await execute(WATCH);
        },
        // Started and then polled: a command that awaited it would hold up every other tab.
        async evaluate(run, argument) {
          const id = calls++;
          await execute(scriptToStart(id, run, argument));
          for (; ; await sleep(POLL_MS)) {
            const outcome = await execute(`return driven.outcomes[${id}]`);
            if (!outcome) continue;
            const { value, error } = JSON.parse(outcome);
            if (error) throw new Error(error);
            return value;
          }
        },
        async close() {
          openTabs.delete(tab);
          await collectUncaught();
          await inWindow(handle, 'DELETE', '/window');
        },
      };
      openTabs.add(tab);
      return tab;
    }

    onTestFinished(async () => {
      try {
        for (const tab of openTabs) await tab.close();
      } finally {
        await send('DELETE', '');
      }
      expect(uncaught).toEqual([]);
    });
    return {
      newPage: async () => tabFor((await inWindow(firstWindow, 'POST', '/window/new', { type: 'tab' })).handle),
    };
  };
};
