// The suites share this file, so that there is one build.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readText } from '../../packaging/checkout.ts';
import { buildApp, recipe, removeApp } from './app.ts';
import { idInTheCookie } from './suites/id-in-the-cookie.ts';
import { inABrowser } from './suites/in-a-browser.ts';
import { tokensInTheCookie } from './suites/tokens-in-the-cookie.ts';
import { startWorld } from './world.ts';

const SLOW = { timeout: 240_000 };

beforeAll(async () => {
  const { env, auth, close } = await startWorld();
  const log = await buildApp(env).finally(close);
  expect(log).not.toMatch(/warning/i);
  expect(auth.counts.tokenCalls).toBe(0);
}, 900_000);
afterAll(removeApp);

describe('an id in the cookie', SLOW, idInTheCookie);
describe('tokens in the cookie', SLOW, tokensInTheCookie);
describe('in Chromium', SLOW, inABrowser);

test("the manual's auth.ts is the example's, with its file store written out", () => {
  const linesOf = (code: string) => code.split('\n').filter((line) => !/^\s*\/\/|^import .*store/i.test(line));
  const [fileStore] = readText('examples/next/store.ts').match(/fileStore\(.*\)/);
  const example = readText('examples/next/auth.ts').replace('storeOf(key)', fileStore);
  expect(linesOf(recipe('auth.ts'))).toEqual(linesOf(example));
});
