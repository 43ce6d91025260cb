// Debian's Firefox, through Puppeteer: Playwright drives only its own patched build.
import { type Browser, launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { programPath } from '../../support/system-packages.ts';
import type { UseBrowser } from './tab.ts';

const executablePath = programPath('firefox-esr');

export const hasFirefox = !!executablePath;

export const useFirefox: UseBrowser = () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch({ browser: 'firefox', executablePath, headless: true, timeout: 100_000 });
  });
  afterAll(() => browser?.close());

  return async function openProfile() {
    const context = await browser.createBrowserContext();
    const uncaught: unknown[] = [];
    onTestFinished(async () => {
      await context.close();
      expect(uncaught).toEqual([]);
    });
    return {
      async newPage() {
        const page = await context.newPage();
        page.on('pageerror', (error) => uncaught.push(error));
        return page;
      },
    };
  };
};
