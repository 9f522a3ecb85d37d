import { cpuUsage } from 'node:process';
import { CprmvError } from '../model/errors.js';

/** `extended` is the standard with Operaton's additions; `operaton` also has its departures from the standard. */
export type Mode = 'standard' | 'extended' | 'operaton';

export interface Budget {
  steps?: number;
  /** Of processor time, so that a busy machine does not fail a sound model. */
  milliseconds?: number;
}

export const DEFAULT_BUDGET = { steps: 2_000_000, milliseconds: 100 } as const;
export const LIMITS = { calls: 200, items: 100_000, characters: 1_000_000 } as const;

const STEPS_PER_CLOCK_CHECK = 500;

function cpuMilliseconds(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

export function tooMuch(what: string): CprmvError {
  return new CprmvError('TOO_MUCH_WORK', `The evaluation was stopped: ${what}.`);
}

/** The state of one evaluation. */
export class Run {
  /** Names that were read and had no value. */
  readonly missing = new Set<string>();
  readonly milliseconds: number;
  calls = 0;
  private readonly steps: number;
  private spent = 0;
  private nextCheck = STEPS_PER_CLOCK_CHECK;
  private readonly started = performance.now();
  private readonly cpuAtStart = cpuMilliseconds();

  constructor(
    readonly mode: Mode,
    budget: Budget = {},
    readonly now = new Date(),
  ) {
    this.steps = budget.steps ?? DEFAULT_BUDGET.steps;
    this.milliseconds = budget.milliseconds ?? DEFAULT_BUDGET.milliseconds;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.steps) throw tooMuch(`it takes more than ${this.steps} steps`);
    if (this.spent < this.nextCheck) return;
    this.nextCheck = this.spent + STEPS_PER_CLOCK_CHECK;
    this.checkClock();
  }

  checkClock(): void {
    // Processor time includes other threads, and the clock includes other programs: both must have run out.
    if (performance.now() - this.started < this.milliseconds) return;
    if (cpuMilliseconds() - this.cpuAtStart < this.milliseconds) return;
    throw tooMuch(`it takes more than ${this.milliseconds} ms`);
  }
}

// Evaluation is synchronous, so one variable spares every operator and function a parameter.
let active: Run | undefined;

export function within<T>(run: Run, work: () => T): T {
  const outer = active;
  active = run;
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) throw tooMuch('it nests too deep');
    throw error;
  } finally {
    active = outer;
  }
}

export function currentRun(): Run {
  if (!active) throw new Error('FEEL is evaluated outside a run.');
  return active;
}

export const asOperaton = (): boolean => active?.mode === 'operaton';
export const isStandard = (): boolean => (active?.mode ?? 'standard') === 'standard';

export function spend(steps = 1): void {
  active?.spend(steps);
}

/** Call these before a list or string of that size is made. */
export function allowItems(count: number): void {
  if (count > LIMITS.items) throw tooMuch(`a list has more than ${LIMITS.items} items`);
}

export function allowCharacters(count: number): void {
  if (count > LIMITS.characters) throw tooMuch(`a string has more than ${LIMITS.characters} characters`);
}

export function spendOnText({ length }: string): void {
  spend(1 + (length >> 4));
}

/** Null, for a question without an answer on which Operaton fails. */
export function noAnswer(why: string): null {
  if (asOperaton()) throw new CprmvError('EVALUATION_FAILED', why);
  return null;
}
