// Prints what the sessions and the servers report. Nothing here is needed to use bearerkit.
import type { Servers } from '@bearerkit/example-servers';
import type { SessionEvents } from 'bearerkit';

interface Emitter {
  on<Name extends keyof SessionEvents>(
    name: Name,
    listener: (event: SessionEvents[Name] & { key?: string }) => void,
  ): unknown;
}

export function createTimeline(title: string, { auth, api }: Servers) {
  const startedAt = performance.now();
  const count = () => ({ ...api.counts, ...auth.counts });
  console.log(`\n${title}`);

  function log(source: string, text: string): void {
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
    console.log(`${seconds.padStart(6)} s    ${source.padEnd(8)} ${text}`);
  }

  return {
    /** Prints the events of a session, or of all in a pool, as they fire. */
    watch(source: Emitter): void {
      const print = <Name extends keyof SessionEvents>(name: Name, textOf: (event: SessionEvents[Name]) => string) =>
        source.on(name, (event) => log(event.key ?? 'session', textOf(event)));
      print('signed-in', ({ scopes }) => `signed-in with ${scopes?.join(' ')}`);
      print('refreshed', ({ adopted }) => (adopted ? 'refreshed, from the store' : 'refreshed'));
      print('refresh-failed', ({ error }) => `refresh-failed: ${error.message}`);
      print('insufficient-scope', ({ requiredScopes }) => `insufficient-scope: ${requiredScopes}`);
      print('ended', ({ reason }) => `ended: ${reason}`);
    },

    /** Runs a step, then prints its outcome and what the servers counted meanwhile. */
    async step(heading: string, work: () => Promise<string>): Promise<void> {
      console.log(`\n  ${heading}`);
      const before = count();
      log('app', await work());
      const after = count();
      const added = (name: 'accepted' | 'refused' | 'tokenCalls') => after[name] - before[name];
      log(
        'servers',
        `API: ${added('accepted')} accepted, ${added('refused')} refused. Token calls: ${added('tokenCalls')}`,
      );
    },

    end(): void {
      console.log(`\n  Refresh tokens used twice: ${auth.counts.reusedRefreshTokens}`);
    },
  };
}

/** Such as "100 of 100 succeeded". */
export async function tally(requests: Promise<unknown>[]): Promise<string> {
  const results = await Promise.allSettled(requests);
  const failures = results.filter((result) => result.status === 'rejected');
  const summary = `${results.length - failures.length} of ${results.length} succeeded`;
  return failures[0] ? `${summary}. The first failure: ${failures[0].reason}` : summary;
}
