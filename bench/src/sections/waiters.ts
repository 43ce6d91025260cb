// Many requests that wait on one refresh.
import { OURS, PEERS } from '../contenders.ts';
import { kilobytes, type Section, table, whole } from '../harness/report.ts';
import { sum } from '../harness/rounds.ts';
import { measureAlone } from '../harness/worker.ts';
import type * as Waiters from '../workers/waiters.ts';

/** For ten times the requests. Growth with the square would show as 10. */
const LINEAR_GROWTH = 2;

export const waiters: Section = async () => {
  const results: Awaited<ReturnType<typeof Waiters.measure>> = [];
  for (const [names, counts] of [
    [OURS, [1000, 10_000, 100_000]],
    [PEERS, [10_000]],
  ] as const) {
    const runs = await Promise.all(names.map((name) => measureAlone<typeof Waiters>('waiters.ts', name, [...counts])));
    results.push(...runs.flat());
  }

  const ours = results.filter(({ name }) => OURS.includes(name));
  const growthOf = (figure: 'microseconds' | 'bytes'): number =>
    Math.max(
      ...ours.map((run, index, { [index - 1]: last }) => (last?.name === run.name ? run[figure] / last[figure] : 0)),
    );
  const mostOf = (figure: 'microseconds' | 'bytes'): number =>
    Math.max(...ours.filter(({ count }) => count === 100_000).map((run) => run[figure]));
  const tokenCalls = Math.max(...ours.map((run) => run.tokenCalls));
  const warnings = sum(ours.map((run) => run.warnings));
  return {
    details: [
      table(
        ['Client', 'Requests', 'Token calls', 'Failed', 'Listener warnings', 'µs each', 'Heap each'],
        results.map((run) => [
          run.name,
          run.count,
          run.tokenCalls,
          run.failures,
          run.warnings,
          run.microseconds,
          kilobytes(run.bytes),
        ]),
      ),
    ],
    targets: [
      {
        goal: '100,000 requests await one refresh: one call, no listener warning',
        result: `${tokenCalls} call, ${warnings} warnings`,
        isMet: tokenCalls === 1 && warnings === 0 && ours.every((run) => run.failures === 0),
      },
      {
        goal: 'Their time and memory are linear',
        result: `${whole(mostOf('microseconds'))} µs and ${kilobytes(mostOf('bytes'))} each`,
        isMet: Math.max(growthOf('microseconds'), growthOf('bytes')) < LINEAR_GROWTH,
      },
    ],
  };
};
