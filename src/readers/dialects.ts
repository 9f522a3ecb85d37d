import { bwb } from './bwb/bwb.js';
import type { Dialect } from './xml/dialect.js';

export const DIALECTS: readonly Dialect[] = [bwb];
