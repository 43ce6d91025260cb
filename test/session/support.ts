import { memoryStore } from 'bearerkit';
import { afterEach, beforeEach, vi } from 'vitest';

export const pair = (number) => ({ accessToken: `access-token-${number}`, refreshToken: `refresh-token-${number}` });

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

export const flush = () => vi.advanceTimersByTimeAsync(0);

/** A `refresh` that brings pair 2, then 3, and so on. */
export function rotating(more = {}) {
  let number = 1;
  return vi.fn(() => ({ ...pair(++number), ...more }));
}

/** A store that gives no news, and whose methods can be made to fail. */
export function spiedStore(inner = memoryStore()) {
  return { read: vi.fn(inner.read), compareAndSet: vi.fn(inner.compareAndSet), lock: inner.lock };
}

export function heard(session, name) {
  const events = [];
  session.on(name, (event) => events.push(event));
  return events;
}

/** Tells at any time whether the promise has resolved. */
export function watch(promise) {
  const state = { isDone: false };
  promise.then(() => Object.assign(state, { isDone: true }));
  return state;
}
