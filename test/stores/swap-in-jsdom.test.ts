// @vitest-environment jsdom
import { describeSwap } from './swap.ts';

describeSwap('jsdom');
