import mitt from 'mitt';
import type { SessionEvents } from '../protocol/events.ts';

export const EVENT_NAMES: readonly string[] = [
  'signed-in',
  'refreshed',
  'refresh-failed',
  'ended',
  'insufficient-scope',
  'token-withheld',
  'revoke-failed',
  'store-failed',
] satisfies (keyof SessionEvents)[];

export type AllEvents = SessionEvents & { state: undefined };

export interface Events {
  on<Name extends keyof AllEvents>(name: Name, listener: (event: AllEvents[Name]) => unknown): () => void;
  emit<Name extends keyof AllEvents>(name: Name, event: AllEvents[Name]): void;
}

/** Rule 8. Listeners change nothing: each runs in a microtask of its own, is not awaited, and is logged if it fails. */
export function createEvents(): Events {
  const emitter = mitt<{ [Name in keyof AllEvents]: AllEvents[Name] }>();
  return {
    emit: emitter.emit,
    on(name, listener) {
      let isListening = true;
      const deliver = (event: AllEvents[typeof name]): unknown =>
        Promise.resolve()
          .then(() => isListening && listener(event))
          .catch(console.error);
      emitter.on(name, deliver);
      return () => {
        isListening = false;
        emitter.off(name, deliver);
      };
    },
  };
}
