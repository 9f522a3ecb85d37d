import { bwb } from './bwb/bwb.js';
import { cvdr } from './cvdr/cvdr.js';
import { formex } from './formex/formex.js';
import type { Dialect } from './xml/dialect.js';

export const DIALECTS: readonly Dialect[] = [bwb, cvdr, formex];
