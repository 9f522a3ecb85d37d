import { serveJobs } from '../workers/host.js';
import { checkQuery } from './guard.js';

const jobs = { checkQuery };
export type GuardJobs = typeof jobs;

serveJobs(jobs);
