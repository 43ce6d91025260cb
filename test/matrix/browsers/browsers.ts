import { hasChromium, useChromium } from '../../support/chromium.ts';
import { hasFirefox, useFirefox } from './firefox.ts';
import type { UseBrowser } from './tab.ts';
import { hasWebKit, useWebKit } from './webkit.ts';

/**
 * For a suite that runs in each engine:
 *
 *     for (const { name, isInstalled, useBrowser } of BROWSERS) {
 *       describe.skipIf(!isInstalled)(`in ${name}`, () => {
 *         const openProfile = useBrowser();
 */
export const BROWSERS: { name: string; isInstalled: boolean; useBrowser: UseBrowser }[] = [
  { name: 'Chromium', isInstalled: hasChromium, useBrowser: useChromium },
  { name: 'Firefox', isInstalled: hasFirefox, useBrowser: useFirefox },
  { name: 'WebKit', isInstalled: hasWebKit, useBrowser: useWebKit },
];
