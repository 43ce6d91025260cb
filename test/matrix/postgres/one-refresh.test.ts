import { describeOneRefresh } from '../../processes/suites/one-refresh.ts';
import { usePostgres } from './places.ts';

for (const kind of usePostgres()) describeOneRefresh(kind);
