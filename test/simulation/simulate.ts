import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { vi } from 'vitest';
import { createModelServer } from './model-server.ts';
import { createModelStore } from './model-store.ts';
import { APIS, SESSIONS, schedule } from './schedule.ts';
import { createSharer, userIn } from './sharer.ts';

function createWorld(library, scheduler, storeHasWatch) {
  let ticks = 0;
  const world = {
    library,
    violations: [],
    /** What happened, in order, for reading a failure. */
    trace: [],
    /** The calls that have not settled. */
    open: new Set(),
    logins: [{ user: 'user-0', madeOn: 0, savedOn: 0, savedAt: 0 }],
    /** A fault was injected, or time passed while the network or the store had yet to answer. */
    hadTrouble: false,
    /** The same, but for faults of the token endpoint. */
    hadStoreTrouble: false,
    pool: library.createSessionPool(() => world.nextOptions, { max: SESSIONS }),
    tick: () => ++ticks,
    step(label, sharer) {
      // A retry's timer has started this, and it gets no answer for the rest of the wait.
      if (world.isWaiting) world.hadTrouble = world.hadStoreTrouble = true;
      return scheduler.schedule(Promise.resolve()).then(() => world.trace.push(`${label}@${sharer?.number}`));
    },
    check: (holds, violation) => holds || world.trace.push('VIOLATION') + world.violations.push(violation),
    async run(steps) {
      await nextTurn();
      for (let count = 0; count < steps && scheduler.count() > 0; count++) {
        await scheduler.waitNext(1);
        await nextTurn();
      }
    },
    /** Lets time pass, and everything that is pending complete. */
    async settle(ms) {
      const end = Date.now() + ms;
      for (let slice = 100; Date.now() < end; slice *= 1.5) {
        await world.run(10_000);
        vi.advanceTimersByTime(vi.getTimerCount() > 0 ? slice : end - Date.now());
      }
      await world.run(10_000);
    },
  };
  world.server = createModelServer(world);
  world.place = createModelStore(world, storeHasWatch);
  world.seed = world.server.logIn('user-0');
  world.sharers = Array.from({ length: SESSIONS }, (_, number) => createSharer(world, number, world.seed));
  return world;
}

const ACTIONS = {
  request: (world, { session, path, api }) => world.sharers[session].request(path, api),
  requestInAll: (world, { apis }) => world.sharers.map((sharer, index) => sharer.request('/', apis[index])),
  refresh: (world, { session, api }) => world.sharers[session].refresh(api),
  /** The session makes room for a new one on the same record, and has to finish its work by itself. */
  dropFromPool(world, { session }) {
    for (const { number, key } of world.sharers) if (number !== session) world.pool.get(key);
    world.sharers[session] = createSharer(world, session, world.seed);
  },
  awaitSettled(world) {
    const wait = {};
    world.open.add(wait);
    world.pool.settled().then(() => {
      world.open.delete(wait);
      world.check(!world.server.isAsked() || world.hadStoreTrouble, 'the pool settled during a token call');
    });
  },
  signIn: (world, { session }) => world.sharers[session].signIn(`user-${world.logins.length}`),
  signOut: (world, { session }) => world.sharers[session].signOut(),
  refuseAccessTokens: (world) => world.server.refuseAccessTokens(),
  revokeGrants: (world) => world.server.revokeGrants(),
  async hammerBrokenRoute(world, { session, api }) {
    const sharer = world.sharers[session];
    await world.run(10_000);
    const futileFor = [];
    for (let count = 0; count < 7; count++) {
      const before = sharer.refreshesAfter401;
      const call = sharer.request('/refuses-all', api);
      await world.run(10_000);
      if (sharer.refreshesAfter401 > before && call.error?.code === 'invalid_token') futileFor.push(call.user);
    }
    world.check(
      futileFor.filter((user) => user === futileFor[0]).length <= 5,
      'rule 5: more than five futile refreshes',
    );
  },
  async abort(world, { pick }) {
    const requests = [...world.open].filter((call) => call.path);
    const call = requests[pick % requests.length];
    call?.controller.abort();
    await nextTurn();
    world.check(!world.open.has(call), 'rule 2: an abort did not release its caller at once');
  },
  async wait(world, { ms }, scheduler) {
    if (scheduler.count() > 0) world.hadTrouble = world.hadStoreTrouble = true;
    world.isWaiting = true;
    await vi.advanceTimersByTimeAsync(ms);
    world.isWaiting = false;
  },
  tokenFault(world, { kind, times }) {
    world.hadTrouble = true;
    world.server.faults.push(...Array(times).fill(kind));
  },
  storeFault(world, { kind, times }) {
    world.hadTrouble = world.hadStoreTrouble = true;
    world.place.faults[kind] += times;
  },
};

/** Once the faults are over, all sessions agree, the store holds the latest refresh token, and nothing is left running. */
async function checkRecovery(world) {
  const { server, place, sharers, check } = world;
  server.faults.length = 0;
  for (const kind of Object.keys(place.faults)) place.faults[kind] = 0;
  for (const { session } of sharers) session.ready().catch(() => {});
  await world.settle(130_000);
  check(world.open.size === 0, 'rule 2: a call never settled');
  check(vi.getTimerCount() === 0, 'a timer runs while all is idle');
  check(!place.holder, 'rule 1: the lock was never freed');

  const pair = server.pairOf(JSON.parse(place.text ?? '{}').tokens?.refreshToken);
  const isAlive = pair && !pair.grant.isDead && !pair.wasReplyLost;
  check(!isAlive || !pair.isSpent, 'rule 6: a rotated refresh token was lost');
  server.refuseAccessTokens();
  const calls = sharers.flatMap((sharer, index) => [sharer.request('/'), sharer.request('/', APIS[index])]);
  await world.settle(1);
  if (isAlive)
    check(
      calls.every((call) => !call.error && call.user === pair.grant.user),
      'a session did not recover',
    );
  else
    check(
      calls.every((call) => call.error?.code === 'session_ended'),
      'a dead session lives on',
    );
  check(new Set(sharers.map(({ session }) => userIn(session.state.scopes))).size === 1, 'the sessions disagree');

  // With no other sign-in or sign-out at the same time, the last one stands, and only a dead grant ends it.
  const last = world.logins.at(-1);
  const wasAlone = world.logins.every((login) => login === last || login.savedOn < last.madeOn);
  const hasDeadGrant = server.grants.some((grant) => grant.user === last.user && grant.isDead);
  if (wasAlone && !hasDeadGrant)
    check(userIn(sharers[0].session.state.scopes) === last.user, 'rule 4: the last login was undone');
}

/** The property that sessions made by `library` keep every rule under any schedule. */
export const keepsEveryRule = (library) =>
  fc.asyncProperty(fc.scheduler(), schedule, async (scheduler, { actions, storeHasWatch, jitterSeed }) => {
    const { random } = Math;
    const { error } = console;
    const { stackTraceLimit } = Error;
    let state = jitterSeed;
    Math.random = () => {
      state = (state * 48_271) % 2_147_483_647;
      return state / 2_147_483_647;
    };
    console.error = () => {};
    // Mapping stacks to their source would take most of the time.
    Error.stackTraceLimit = 0;
    vi.useFakeTimers({ now: Date.UTC(2030, 0), toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    try {
      const world = createWorld(library, scheduler, storeHasWatch);
      for (const [action, steps] of actions) {
        // Sign-ins that are saved late are ordered by their time, so no two share a millisecond.
        vi.advanceTimersByTime(5);
        world.trace.push(`\n${JSON.stringify(action)}`);
        await ACTIONS[action.type](world, action, scheduler);
        await world.run(steps);
      }
      world.trace.push('\nrecovery');
      await checkRecovery(world);
      if (world.violations.length > 0)
        throw new Error([...new Set(world.violations), world.trace.join(' ')].join('\n'));
    } finally {
      vi.useRealTimers();
      Math.random = random;
      console.error = error;
      Error.stackTraceLimit = stackTraceLimit;
    }
  });
