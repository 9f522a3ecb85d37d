import type { Definitions } from '../model.js';

export interface Subject {
  model: Definitions;
}

export const subjectOf = (model: Definitions): Subject => ({ model });
