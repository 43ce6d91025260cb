import { describeFailingStore } from '../../processes/suites/failing-store.ts';
import { usePostgres } from './places.ts';

for (const kind of usePostgres()) describeFailingStore(kind);
