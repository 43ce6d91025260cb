// @vitest-environment happy-dom
import { describeSwap } from './swap.ts';

describeSwap('happy-dom');
