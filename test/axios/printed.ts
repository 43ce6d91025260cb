import { inspect } from 'node:util';
import pino from 'pino';
import { expect } from 'vitest';

function printed(value) {
  const lines = [inspect(value, { depth: null, maxStringLength: null }), `${value?.stack}`];
  lines.push(inspect(value, { depth: null, customInspect: false }));
  for (const err of [pino.stdSerializers.err, pino.stdSerializers.errWithCause]) {
    pino({ serializers: { err } }, { write: (line) => lines.push(line) }).error({ err: value, value });
  }
  try {
    lines.push(JSON.stringify(value));
  } catch (error) {
    // Streams, agents and a cancelToken's reason hold cycles.
    expect(error.message).toMatch(/circular|call stack/);
  }
  return lines.join('\n');
}

/** Shows the text around a leak, not the megabytes that hold it. */
export const expectNoSecret = (value) =>
  expect(printed(value).match(/.{0,80}((access|refresh)-token-\d|client-secret)/)?.[0]).toBeUndefined();
