import { STORES } from './fleet.ts';
import { describeFailingStore } from './suites/failing-store.ts';

for (const kind of STORES) describeFailingStore(kind);
