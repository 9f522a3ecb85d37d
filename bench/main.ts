import { cpus } from 'node:os';
import { decisions } from './decisions.js';
import { firstRequest } from './first-request.js';
import { heap } from './heap.js';
import { latency } from './latency.js';
import { peers } from './peers.js';
import { size, start } from './scale.js';
import { sizing } from './sizing.js';
import { soak } from './soak.js';
import { sparql } from './sparql.js';
import { throughput, uncached } from './throughput.js';
import { validate } from './validate.js';

const PARTS = {
  throughput,
  uncached,
  peers,
  'first-request': firstRequest,
  heap,
  size,
  start,
  sizing,
  latency,
  sparql,
  validate,
  decisions,
  soak,
};
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Work | cprmv-server | Baseline | Ratio | Target |\n|---|---|---|---|---|');
for (const [name, measure] of Object.entries(PARTS)) {
  if (chosen.length > 0 ? !chosen.includes(name) : name === 'soak') continue;
  for await (const { work, ours, baseline, ratio, target } of measure()) {
    const isMet = !target || (target[0] === 'at least' ? ratio >= target[1] : ratio <= target[1]);
    console.log(
      `| ${work} | ${ours} | ${baseline} | ${ratio.toFixed(2)} | ${target?.join(' ') ?? 'none'}${isMet ? '' : ': missed'} |`,
    );
  }
}
