import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, vi } from 'vitest';

/** Resolves once a loopback server takes no new connections, which shows that it has begun to shut down. */
export const untilClosed = (url: string) =>
  vi.waitFor(async () => {
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    await expect(once(socket, 'connect').finally(() => socket.destroy())).rejects.toThrow('ECONNREFUSED');
  }, 20_000);
