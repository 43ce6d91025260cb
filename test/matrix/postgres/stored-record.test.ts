import { describeStoredRecord } from '../../processes/suites/stored-record.ts';
import { usePostgres } from './places.ts';

for (const kind of usePostgres()) describeStoredRecord(kind);
