// Where bearerkit joins an axios instance: around the adapter, below every interceptor and transform.
import type { AxiosAdapter, AxiosInstance, InternalAxiosRequestConfig as Config } from 'axios';

export interface Hook {
  /** Called as the request is made, before any interceptor can delay it past a change of user. */
  begin(config: Config): void;
  /** Called in place of the adapter, which is `config.adapter` again by then. */
  send: AxiosAdapter;
}

/** Where an instance's interceptor list notes its hooks, the latest first, for every copy of this package to see. */
const HOOKS = Symbol.for('bearerkit.adapter-hooks');

/** axios asks `forEach` for the interceptors of each request. */
interface Interceptors {
  forEach(visit: (interceptor: unknown) => void): void;
  [HOOKS]?: Hook[];
}

type Wrapper = AxiosAdapter & { inner?: Config['adapter'] };

function wrapAdapter(config: Config, hook: Hook): void {
  // A request that was cancelled before it reached its adapter may be made again, wrapper and all.
  const { adapter } = config;
  const inner = typeof adapter === 'function' && 'inner' in adapter ? (adapter as Wrapper).inner : adapter;
  const wrapper: Wrapper = (finalConfig) => {
    finalConfig.adapter = inner;
    return hook.send(finalConfig);
  };
  wrapper.inner = inner;
  config.adapter = wrapper;
}

/**
 * One request's interceptor, for both ends of the list. Which end runs last depends on axios's version and on
 * `transitional`, so it acts the second time that it runs.
 */
function interceptorFor(hook: Hook): unknown {
  let hasBegun = false;
  let hasRun = false;
  return {
    synchronous: true,
    runWhen(config: Config): boolean {
      if (!hasBegun) hook.begin(config);
      hasBegun = true;
      return true;
    },
    fulfilled(config: Config): Config {
      if (hasRun) wrapAdapter(config, hook);
      hasRun = true;
      return config;
    },
  };
}

/**
 * Returns the way to unhook. Of several hooks the latest acts. `interceptors.use` would not do: interceptors that were
 * added earlier run later, and one of them could set `config.adapter` and so drop the token without a word.
 */
export function hookInto(instance: AxiosInstance, hook: Hook): () => void {
  const list = instance.interceptors.request as unknown as Interceptors;
  const hooks = list[HOOKS] ?? [];
  if (!list[HOOKS]) {
    list[HOOKS] = hooks;
    const visitOthers = list.forEach.bind(list);
    list.forEach = (visit) => {
      const interceptor = hooks[0] && interceptorFor(hooks[0]);
      if (interceptor) visit(interceptor);
      visitOthers(visit);
      if (interceptor) visit(interceptor);
    };
  }
  hooks.unshift(hook);
  return () => {
    if (hooks.includes(hook)) hooks.splice(hooks.indexOf(hook), 1);
  };
}
