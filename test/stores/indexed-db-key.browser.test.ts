import { indexedDbKey, type indexedDbStore } from 'bearerkit/browser';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { BROWSERS } from '../matrix/browsers/browsers.ts';
import { bundle, servePage } from '../support/chromium.ts';

// The page's globals, from key-page.ts.
declare const key: () => Promise<CryptoKeyPair>;
declare const idOf: (getKey?: typeof key) => Promise<string>;
declare const entry: { indexedDbKey: typeof indexedDbKey; indexedDbStore: typeof indexedDbStore };

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const idIn = (tab) => tab.evaluate(() => idOf());

for (const { name, isInstalled, useBrowser } of BROWSERS) {
  describe.skipIf(!isInstalled)(`indexedDbKey in ${name}`, () => {
    const openProfile = useBrowser();
    let script: string;
    beforeAll(async () => {
      script = await bundle(`${import.meta.dirname}/key-page.ts`);
    });

    async function openTabs(count: number) {
      const [url, profile] = [await servePage(script), await openProfile()];
      const tabs = [];
      while (tabs.length < count) {
        tabs.push(await profile.newPage());
        await tabs.at(-1).goto(url);
      }
      return { url, tabs };
    }

    it('makes a P-256 pair on first use, which signs, cannot be exported, and outlasts a reload', async () => {
      const { url, tabs } = await openTabs(1);
      const [tab] = tabs;
      expect(await tab.evaluate(() => indexedDB.databases())).toEqual([]);
      const first = await idIn(tab);
      await tab.goto(`${url}/again`);

      expect(await idIn(tab)).toBe(first);
      const facts = await tab.evaluate(async () => {
        const { privateKey, publicKey } = await key();
        const [algorithm, data] = [{ name: 'ECDSA', hash: 'SHA-256' }, new Uint8Array(8)];
        const signature = await crypto.subtle.sign(algorithm, privateKey, data);
        return [
          { ...privateKey.algorithm },
          await crypto.subtle.verify(algorithm, publicKey, signature, data),
          await crypto.subtle.exportKey('jwk', privateKey).catch((error) => error.name),
        ];
      });
      expect(facts).toEqual([{ name: 'ECDSA', namedCurve: 'P-256' }, true, 'InvalidAccessError']);
    });

    it('gives one pair to four tabs that have all found none, and made their own', async () => {
      const { tabs } = await openTabs(4);
      for (const tab of tabs) {
        await tab.evaluate(
          () =>
            new Promise<void>((hasMade) => {
              const generate = crypto.subtle.generateKey.bind(crypto.subtle);
              const go = new Promise((resolve) => new BroadcastChannel('go').addEventListener('message', resolve));
              crypto.subtle.generateKey = (...given) => generate(...given).finally(() => hasMade() ?? go);
              Object.assign(self, { first: idOf() });
            }),
        );
      }
      await tabs[0].evaluate(() => new BroadcastChannel('go').postMessage(null));
      const ids = [];
      for (const tab of tabs) ids.push(await tab.evaluate(() => self.first));
      expect(ids).toEqual(Array(4).fill(expect.any(String)));
      expect(new Set(ids).size).toBe(1);
    });

    it('leaves the database at version 1, and is apart from other keys and from every session', async () => {
      const [tab] = (await openTabs(1)).tabs;
      const outcome = await tab.evaluate(async () => {
        const { indexedDbKey, indexedDbStore } = entry;
        const first = await idOf();
        const stores = ['shop', 'dpop,shop', '["dpop","shop"]'].map((name) => indexedDbStore({ name }));
        return {
          written: await Promise.all(stores.map((store) => store.compareAndSet(undefined, 'record'))),
          same: await Promise.all(
            ['shop', 'other'].map(async (name) => (await idOf(indexedDbKey({ name }))) === first),
          ),
          databases: await indexedDB.databases(),
        };
      });
      expect(outcome).toEqual({
        written: [true, true, true],
        same: [true, false],
        databases: [{ name: 'bearerkit', version: 1 }],
      });
    });

    it('goes over to the pair that another tab makes after the database is deleted', async () => {
      const { tabs } = await openTabs(2);
      const first = await idIn(tabs[0]);
      await tabs[1].evaluate(
        () =>
          new Promise<void>((done) => indexedDB.deleteDatabase('bearerkit').addEventListener('success', () => done())),
      );
      const next = await idIn(tabs[1]);
      expect(next).not.toBe(first);
      expect(await idIn(tabs[0])).toBe(next);
    });

    it.each(['delete', 'put'])('does so too when a script does a `%s` in its place, with no event', async (change) => {
      const { tabs } = await openTabs(2);
      const first = await idIn(tabs[0]);
      await tabs[1].evaluate(async (change) => {
        const request = indexedDB.open('bearerkit');
        await new Promise((resolve) => request.addEventListener('success', resolve));
        const records = request.result.transaction('sessions', 'readwrite').objectStore('sessions');
        if (change === 'put') records.put('no key', ['dpop', 'shop']);
        else records.delete(['dpop', 'shop']);
      }, change);
      const next = await idIn(tabs[1]);
      expect(next).not.toBe(first);
      await eventually(() => idIn(tabs[0])).toBe(next);
    });

    it('gives no pair that it could not save, forgets that failure, and then keeps its pair through others', async () => {
      const [tab] = (await openTabs(1)).tabs;
      const outcome = await tab.evaluate(async () => {
        const { put } = IDBObjectStore.prototype;
        IDBObjectStore.prototype.put = function (...given) {
          const request = put.apply(this, given);
          request.addEventListener('success', () => this.transaction.abort());
          return request;
        };
        const failure = await key().catch((error) => error.message);
        IDBObjectStore.prototype.put = put;
        const pair = await key();

        let now = performance.now();
        async function isSameLater() {
          now += 5000;
          performance.now = () => now;
          return (await key()) === pair;
        }
        const whileWorking = await isSameLater();
        IDBObjectStore.prototype.get = () => {
          throw new Error('Out of order');
        };
        return [failure, whileWorking, await isSameLater()];
      });
      expect(outcome).toEqual([expect.stringContaining('indexedDbKey could not'), true, true]);
    });
  });
}

it('can be made on a server, where a call says what is missing', async () => {
  await expect(indexedDbKey({ name: 'shop' })()).rejects.toThrow(/needs IndexedDB/);
});

it.each([[undefined], [{}], [{ name: '' }], [{ name: 7 }], [{ key: 'shop' }]])('refuses the options %j', (options) => {
  expect(() => indexedDbKey(options)).toThrow(TypeError);
});

it('is not in the bundle of an app that imports only indexedDbStore', async () => {
  async function bundleOf(name: string) {
    const stdin = { contents: `export { ${name} } from 'bearerkit/browser';`, resolveDir: import.meta.dirname };
    return (await build({ stdin, bundle: true, format: 'esm', minify: true, write: false })).outputFiles[0].text;
  }
  expect(await bundleOf('indexedDbKey')).toContain('P-256');
  expect(await bundleOf('indexedDbStore')).not.toMatch(/P-256|indexedDbKey|CryptoKey/);
});
