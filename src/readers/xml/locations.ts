import type { Rule } from '../../model/rule.js';
import { detach } from '../strings.js';

const BYTES_PER_LOCATION = 110;

/** Collects the rules under the Juriconnect location that each gives itself. */
export class Locations {
  readonly index = new Map<string, Rule[]>();
  bytes = 0;

  get size(): number {
    return this.index.size;
  }

  add(location: string, rule: Rule): void {
    if (!this.index.get(location)?.push(rule)) this.index.set(detach(location), [rule]);
    this.bytes += BYTES_PER_LOCATION + location.length;
  }
}
