import { randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CprmvError } from '../model/errors.js';
import { writeAtomically } from '../sources/atomic-write.js';
import { digestOf } from '../sources/digest.js';
import { createTurns } from '../sources/turns.js';
import type { ModelFile } from './engine.js';

/** One JSON file in `deployments/v1/` of the state folder. */
export interface Deployment extends ModelFile {
  id: string;
  /** Counts from 1; a later deployment of a key replaces an earlier one. */
  sequence: number;
  deployedAt: string;
  decisionKeys: string[];
  /** Of `xml`. */
  sha256: string;
}

export interface DeploymentFolder {
  /** What this process has written, without the XML, for a reader that listed the folder before. */
  written: Deployment[];
  /** One deployment at a time, so that each gets its own sequence. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
  /** Oldest first. */
  readAll(): AsyncGenerator<Deployment>;
  read(one: Pick<Deployment, 'id' | 'sequence'>): Promise<Deployment>;
  write(file: ModelFile, decisionKeys: string[], sequence: number, now: Date): Promise<Deployment>;
}

const fileNameOf = ({ id, sequence }: Pick<Deployment, 'id' | 'sequence'>): string =>
  `${String(sequence).padStart(8, '0')}-${id}.json`;
const causeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'it is damaged';

export function openDeployments(state: string): DeploymentFolder {
  const folder = join(state, 'deployments', 'v1');

  async function readNamed(name: string): Promise<Deployment> {
    try {
      const deployment = JSON.parse(await readFile(join(folder, name), 'utf8')) as Deployment;
      if (deployment.sha256 === (await digestOf('SHA-256', Buffer.from(deployment.xml)))) return deployment;
      throw new Error();
    } catch (error) {
      // To pass over it would let an older version of its decisions answer.
      throw new CprmvError(
        'STATE_FAILED',
        `The deployment ${name} in the state folder cannot be read (${causeOf(error)}). Restore or remove it.`,
      );
    }
  }

  const written: DeploymentFolder['written'] = [];
  const turns = createTurns(1, 600_000);
  return {
    written,
    inTurn: (work) => turns(work, () => new Error('An earlier deployment does not finish.')),
    async *readAll() {
      const names = await readdir(folder).catch((error: unknown) => {
        if (/^(?:ENOENT|ENOTDIR)$/.test(causeOf(error))) return [];
        throw new CprmvError('STATE_FAILED', `The deployments in the state folder cannot be read (${causeOf(error)}).`);
      });
      for (const name of names.filter((one) => /^\d+-.*\.json$/.test(one)).sort()) yield await readNamed(name);
    },
    read: (one) => readNamed(fileNameOf(one)),
    async write(file, decisionKeys, sequence, now) {
      const sha256 = await digestOf('SHA-256', Buffer.from(file.xml));
      const deployment = { id: randomUUID(), sequence, deployedAt: now.toISOString(), decisionKeys, sha256, ...file };
      await writeAtomically(join(folder, fileNameOf(deployment)), [Buffer.from(JSON.stringify(deployment))]).catch(
        (error: unknown) => {
          throw new CprmvError(
            'STATE_FAILED',
            `The deployment cannot be written to the state folder (${causeOf(error)}).`,
          );
        },
      );
      written.push({ ...deployment, xml: '' });
      return deployment;
    },
  };
}
