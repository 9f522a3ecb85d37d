import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const CORPUS = resolve(import.meta.dirname, '../../shared/corpus');
export const LAWS = join(CORPUS, 'bwb');
export const PARTICIPATIEWET = 'BWBR0015703_2026-01-01_0';
/** The Participatiewet, and the three largest laws of the corpus. */
export const LARGE_LAWS = [
  PARTICIPATIEWET,
  'BWBR0001854_2021-07-01_0',
  'BWBR0005537_2020-04-15_0',
  'BWBR0011353_2025-01-01_4',
];

export const SCRATCH = mkdtempSync(join(tmpdir(), 'cprmv-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export interface Row {
  work: string;
  ours: string;
  baseline: string;
  ratio: number;
  target?: [bound: 'at least' | 'at most', ratio: number];
}

export interface Running {
  url: string;
  stop(): Promise<unknown>;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Starts a program, and waits until it prints its URL. */
export async function start(args: string[], program = process.execPath, env = {}): Promise<Running> {
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = (): boolean => child.kill();
  process.once('exit', kill);
  const [url = ''] = /http:\/\/[\d.]+:\d+/.exec(String(await once(child.stdout, 'data'))) ?? [];
  return { url, stop: () => (kill(), process.off('exit', kill), once(child, 'exit')) };
}

export const serve = (...flags: string[]): Promise<Running> =>
  start([
    'dist/cli/main.js',
    'serve',
    '--offline',
    '--port',
    '0',
    '--log-level',
    'error',
    '--state',
    SCRATCH,
    ...flags,
  ]);

export async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} gave ${response.status}: ${await response.text()}`);
  return response;
}

export async function metric(url: string, name: string): Promise<number> {
  return Number(new RegExp(`^${name} (.*)$`, 'm').exec(await (await fetchOk(`${url}/metrics`)).text())?.[1]);
}

/** In megabytes. */
export const peakMemory = async (url: string): Promise<number> =>
  (await metric(url, 'cprmv_peak_resident_bytes')) / 2 ** 20;
