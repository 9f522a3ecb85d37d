import { afterAll } from 'vitest';
import { cleanUp } from './clean-up.js';

// Test files share their modules, which saves loading the server for each. Only this file runs anew.
afterAll(cleanUp);
