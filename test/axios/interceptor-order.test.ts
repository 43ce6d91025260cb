import axios from 'axios';
import { attachBearer, createSession } from 'bearerkit';
import { describe, expect, test } from 'vitest';
import { memoryAdapter } from './support.ts';

const hasOrderFlag = 'legacyInterceptorReqResOrdering' in axios.defaults.transitional;
const flags = hasOrderFlag ? [true, false].map((flag) => ({ legacyInterceptorReqResOrdering: flag })) : [];

describe.each([undefined, {}, { clarifyTimeoutError: true }, ...flags])(
  'with defaults.transitional = %j',
  (transitional) => {
    test.each([true, false])('an interceptor may wrap the adapter (synchronous: %s)', async (synchronous) => {
      const { adapter, sent } = memoryAdapter();
      const api = axios.create({ baseURL: 'https://api.example', adapter });
      api.defaults.transitional = transitional;
      const found = [];
      function setAdapter(config) {
        found.push(config.adapter);
        return { ...config, adapter: (final) => adapter(final) };
      }
      api.interceptors.request.use(setAdapter, null, { synchronous });
      attachBearer(api, { session: createSession({ tokens: { accessToken: 'token' } }) });
      await Promise.all([api.get('/me'), api.get('/me')]);

      expect(sent).toEqual(['Bearer token', 'Bearer token']);
      expect(found).toEqual([adapter, adapter]);
    });
  },
);
