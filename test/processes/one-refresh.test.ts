import { STORES } from './fleet.ts';
import { describeOneRefresh } from './suites/one-refresh.ts';

for (const kind of STORES) describeOneRefresh(kind);
