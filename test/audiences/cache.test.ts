import { setupCache } from 'axios-cache-interceptor';
import { createClient } from 'bearerkit';
import { expect, test } from 'vitest';
import { setUp } from './support.ts';

test("a cache keeps each API's token's responses apart", async () => {
  const { session, reports, billing } = await setUp();
  const adapter = async (config) => ({ status: 200, headers: {}, config, data: config.headers.Authorization });
  const api = setupCache(createClient({ baseURL: 'https://api.test', adapter }));
  const seen = [];
  for (const asker of [reports, billing, session, reports]) {
    const { data, cached } = await api.get('/', { bearer: { session: asker } });
    seen.push([data, cached]);
  }
  expect(seen).toEqual([
    ['Bearer reports-token-2', false],
    ['Bearer billing-token-3', false],
    ['Bearer own-token-1', false],
    ['Bearer reports-token-2', true],
  ]);
});
