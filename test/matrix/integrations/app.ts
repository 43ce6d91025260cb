import { createFetch, createSession } from 'bearerkit/fetch';
import { refuse, startBackend } from '../../support/backend.ts';
import { createGate } from '../../support/gate.ts';
import { runRecipe } from './recipe.ts';

/** A backend, a session that is signed in as user-1, and the exports of a recipe that was run on them. */
export async function startApp(heading: string, given = {}) {
  const backend = await startBackend();
  const session = createSession({ tokens: backend.issue(), refresh: backend.refresh });
  const apiFetch = createFetch({ session, origins: [backend.url] });
  const recipe = await runRecipe(heading, { origin: backend.url, session, apiFetch, ...given });
  return { backend, session, apiFetch, ...recipe };
}

export const tokensSeenBy = ({ requests }) => requests.map(({ token }) => token);

/** Holds a route's refusal of the first token at a gate. Any other token gets the usual answer. */
export function holdRefusal(backend, path: string) {
  const gate = createGate();
  backend.route(path, async (seen, response) => {
    if (seen.token !== 'access-token-1') return backend.guard(seen, response);
    await gate.pass();
    refuse(response);
  });
  return gate;
}

/** For `vi.waitFor`, which by default gives a busy machine only a second. */
export const PATIENTLY = { timeout: 30_000, interval: 5 };
