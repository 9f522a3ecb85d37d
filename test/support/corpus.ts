import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const SHARED = resolve(import.meta.dirname, '../../../shared');
export const corpus = (...names) => join(SHARED, 'corpus', ...names);

if (!existsSync(corpus())) throw new Error('These tests need the corpus in ../shared/corpus.');

export const filesIn = (folder) =>
  readdirSync(corpus(folder))
    .sort()
    .map((name) => corpus(folder, name));
