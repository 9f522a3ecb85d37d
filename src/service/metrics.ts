import { resourceUsage } from 'node:process';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Store } from '../store/store.js';

export interface Metrics {
  /** A plain number, as it is counted on the fastest path. */
  cachedAnswers: number;
  answered(route: string, status: number, milliseconds: number): void;
  reloaded(result: 'ok' | 'failed'): void;
  /** In Prometheus's text format. */
  report(store: Store): Promise<string>;
}

const GAUGES: Record<string, [help: string, value: (store: Store) => number]> = {
  rule_sets: ['Rule sets in the data folders', ({ catalogue }) => catalogue.byId.size],
  bad_files: ['Files that cannot be read', ({ catalogue }) => catalogue.problems.size],
  memory_bytes: ['The estimated size of what is loaded', ({ memory }) => memory.usage().bytes],
  memory_budget_bytes: ['The budget for that', ({ memory }) => memory.usage().budget],
  peak_resident_bytes: ['The most memory that the process has held', () => resourceUsage().maxRSS * 1024],
};

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const durations = new Histogram({
    name: 'cprmv_request_seconds',
    help: 'Requests that were not answered from the cache',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers,
  });
  const cached = new Counter({
    name: 'cprmv_cached_answers_total',
    help: 'Requests answered from the cache',
    registers,
  });
  const reloads = new Counter({
    name: 'cprmv_reloads_total',
    help: 'Readings of the data folders after the first',
    labelNames: ['result'],
    registers,
  });
  const gauges = Object.entries(GAUGES).map(([name, [help, value]]) => ({
    value,
    gauge: new Gauge({ name: `cprmv_${name}`, help, registers }),
  }));
  let isScraped = false;
  return {
    cachedAnswers: 0,
    answered: (route, status, milliseconds) => durations.observe({ route, status }, milliseconds / 1000),
    reloaded: (result) => reloads.inc({ result }),
    report(store) {
      // These keep timers and observers, which only a server that is scraped should pay for.
      if (!isScraped) collectDefaultMetrics({ register: registry });
      isScraped = true;
      cached.inc(this.cachedAnswers);
      this.cachedAnswers = 0;
      for (const { gauge, value } of gauges) gauge.set(value(store));
      return registry.metrics();
    },
  };
}
