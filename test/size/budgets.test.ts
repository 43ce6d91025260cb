// Holds what a user's bundler makes of dist/ to a budget. `npm run bench -- size` shows where the bytes go.
import { expect, test } from 'vitest';
import { BUNDLES, bundle, gzippedBytes } from '../../bench/src/bundles.ts';
import { ENTRIES } from '../packaging/checkout.ts';

test('every entry has a budget for all that it exports', () => {
  const covered = BUNDLES.flatMap(({ imports }) => Object.keys(imports).filter((entry) => imports[entry] === '*'));
  expect(covered.sort()).toEqual(ENTRIES.toSorted());
});

test.each(BUNDLES)('$label stays within its budget', async ({ imports, budget }) => {
  const bytes = gzippedBytes(await bundle(imports));
  expect(bytes, 'Find a saving, or raise the budget in bench/src/bundles.ts').toBeLessThanOrEqual(budget);
  expect(bytes, 'Keep the saving: lower the budget in bench/src/bundles.ts').toBeGreaterThan(budget * 0.85);
});
