// A release of each axios minor between the oldest and the newest, which test/axios meets anyway.
import { fileURLToPath } from 'node:url';
import manifest from './package.json' with { type: 'json' };

const ON_EVERY_VERSION = [
  'destinations',
  'checked-url',
  'proxies',
  'secrets',
  'carriers',
  'interceptor-order',
  'version',
].map((name) => `test/axios/${name}.test.ts`);

/** These take for granted a fetch adapter that shows its redirects, which came with `env.fetch`. */
const FROM_1_12 = ['test/transports/destinations.test.ts', 'test/transports/secrets.test.ts'];

export const projects = Object.keys(manifest.devDependencies).map((name) => ({
  name,
  axiosPath: fileURLToPath(new URL(`node_modules/${name}/index.js`, import.meta.url)),
  include: Number(name.split('.')[1]) < 12 ? ON_EVERY_VERSION : [...ON_EVERY_VERSION, ...FROM_1_12],
}));
