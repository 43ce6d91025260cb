import { STORES } from './fleet.ts';
import { describeLostHolder } from './suites/lost-holder.ts';

for (const kind of STORES) describeLostHolder(kind);
