import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { createSession } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import { discoverResource, pkceLogin, refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { expect, onTestFinished, test } from 'vitest';
import { CLIENT } from './ledger.ts';
import { REDIRECT_URI, startMcpSdk } from './mcp-sdk.ts';

/** From nothing but the MCP server's URL to a connected client. */
async function connect() {
  const { ledger, url: origin } = await startMcpSdk();
  const url = `${origin}/mcp`;
  const challenge = (await fetch(url)).headers.get('www-authenticate');
  expect(challenge).not.toContain('resource_metadata');
  const { resource, authorizationServers } = await discoverResource({ url, challenge });

  const app = { ...CLIENT, issuer: authorizationServers[0], resource, redirectUri: REDIRECT_URI, scopes: ['read'] };
  const login = pkceLogin(app);
  const started = await login.start();
  const { headers } = await fetch(started.url, { redirect: 'manual' });
  const tokens = await login.finish({ url: headers.get('location'), pending: started.pending });
  const session = createSession({ tokens, refresh: refreshTokenGrant(app), revoke: revocation(app) });

  const client = new Client({ name: 'test', version: '1.0.0' });
  const authorized = createFetch({ session, origins: [origin] });
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { fetch: authorized }));
  onTestFinished(() => client.close());
  return { ledger, session, callTool: async () => (await client.callTool({ name: 'orders' })).content[0].text };
}

test("the SDK's client calls tools through expiries, on one token call each", async () => {
  const { ledger, callTool } = await connect();
  for (let expiries = 1; expiries <= 2; expiries++) {
    ledger.expireAccessTokens();
    expect(await Promise.all(Array.from({ length: 5 }, callTool))).toEqual(Array(5).fill('Notebook'));
    expect(ledger.counts.tokenCalls).toBe(1 + expiries);
  }
});

test('a revoked grant reaches its caller as the typed error', async () => {
  const { ledger, callTool } = await connect();
  ledger.refreshTokens.clear();
  ledger.expireAccessTokens();
  await expect(callTool()).rejects.toMatchObject({ code: 'session_ended', reason: 'grant_rejected' });
});

test('a sign-out revokes the grant', async () => {
  const { ledger, session } = await connect();
  await session.signOut();
  expect(ledger.refreshTokens.size).toBe(0);
});
