// One run of a CLI on a file store. It changes its user only after loading, since the checkout may be root's alone.
import { fileStore } from 'bearerkit/file';
import { serveCalls, settings } from '../processes/serve-calls.mjs';

const { path, leaseMs, uid } = settings;
if (uid) {
  process.setgid(uid);
  process.setuid(uid);
}
const store = fileStore({ path, leaseMs });
let free;

serveCalls({
  async lock(timeoutMs = 30_000) {
    free = await store.lock(AbortSignal.timeout(timeoutMs));
  },
  free: () => free(),
  write: (expected, next) => store.compareAndSet(expected ?? undefined, next),
});
