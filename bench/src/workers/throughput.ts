import assert from 'node:assert/strict';
import { Agent } from 'node:http';
import { CONTENDERS, type Contender, type Get } from '../contenders.ts';
import { cpuMicroseconds, repeat } from '../harness/meters.ts';
import type { TokenReply } from '../traffic.ts';

const AT_ONCE = 64;

let get: Get;

export function prepare(name: Contender, baseURL: string, tokens: TokenReply): void {
  const config = { baseURL, httpAgent: new Agent({ keepAlive: true }), proxy: false as const };
  get = CONTENDERS[name]({ config, tokens, refresh: () => assert.fail('The API refused a valid token.') });
}

const spent = { requests: 0, cpuMicroseconds: 0, seconds: 0 };

export const warmUp = (count: number): Promise<void> => repeat(count, AT_ONCE, () => get());

/** Resolves to the requests sent in all turns so far. */
export async function takeTurn(count: number): Promise<number> {
  const [startedAt, cpuBefore] = [performance.now(), cpuMicroseconds()];
  await repeat(count, AT_ONCE, () => get());
  spent.cpuMicroseconds += cpuMicroseconds() - cpuBefore;
  spent.seconds += (performance.now() - startedAt) / 1000;
  spent.requests += count;
  return spent.requests;
}

/** Over all turns. One turn's figures mostly tell whether the collector ran in it. */
export const averages = () => ({
  microseconds: spent.cpuMicroseconds / spent.requests,
  perSecond: spent.requests / spent.seconds,
});
