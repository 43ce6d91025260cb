import { describeLostHolder } from '../../processes/suites/lost-holder.ts';
import { usePostgres } from './places.ts';

for (const kind of usePostgres()) describeLostHolder(kind);
