import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { expect, onTestFinished, test } from 'vitest';
import { startMcpSdk } from '../../foreign-servers/mcp-sdk.ts';
import { runRecipe } from './recipe.ts';

test('MCP clients on one file share a login, and one refresh for each expiry', async () => {
  const { ledger, url, app } = await startMcpSdk();
  const folder = await mkdtemp(join(tmpdir(), 'bearerkit-mcp-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
  // Each run of the recipe has a session and a store of its own, as a process would.
  const launch = () => runRecipe('MCP', { origin: url, app, path: join(folder, 'tokens.json') });
  async function connect() {
    const client = new Client({ name: 'test', version: '1.0.0' });
    await client.connect((await launch()).transport);
    onTestFinished(() => client.close());
    return client;
  }
  const callTool = async (client) => (await client.callTool({ name: 'orders' })).content[0].text;

  await expect(connect()).rejects.toMatchObject({ code: 'session_ended', reason: 'no_credentials' });
  await (await launch()).session.signIn(ledger.issue());
  const clients = [await connect(), await connect()];
  for (const expiries of [1, 2]) {
    ledger.expireAccessTokens();
    expect(await Promise.all(clients.map(callTool))).toEqual(['Notebook', 'Notebook']);
    expect(ledger.counts.tokenCalls).toBe(expiries);
  }
  expect(await callTool(await connect())).toBe('Notebook');
  expect(ledger.counts.tokenCalls).toBe(2);
});
