import { STORES } from './fleet.ts';
import { describeStoredRecord } from './suites/stored-record.ts';

for (const kind of STORES) describeStoredRecord(kind);
