import { compileModel, type CompiledModel } from '../dmn/evaluate/index.js';
import type { Definitions } from '../dmn/model.js';
import { readDmn } from '../dmn/read.js';
import { atFirstUse } from '../model/first-use.js';
import type { Entry } from '../store/entry.js';
import { modelEntries, readModel } from '../store/models.js';
import type { Store } from '../store/store.js';
import type { Deployment, DeploymentFolder } from './deployments.js';
import { unknownDecision, type ModelFile } from './engine.js';

export interface LoadedModel {
  bytes: Buffer;
  definitions: Definitions;
  compiled: CompiledModel;
}

/** A decision that the embedded engine can evaluate. */
export interface KnownDecision {
  /** Its id in its file: the key without a mark such as `~2`. */
  id: string;
  /** 0 for a file of the data folders. */
  version: number;
  deploymentId: string | null;
  resource: string;
  /** Absent for a deployment. */
  entry?: Entry;
  load: () => Promise<LoadedModel>;
}

export interface Models {
  all(): Promise<ReadonlyMap<string, KnownDecision>>;
  find(key: string): Promise<KnownDecision>;
  deploy(file: ModelFile): Promise<{ deploymentId: string; decisions: { key: string; version: number }[] }>;
  /** The XML of the models whose keys occur in a text. */
  mentionedIn(text: string): Promise<Buffer[]>;
}

/** A parsed and compiled model takes about this many times its file. */
const GROWTH = 12;

export const loadedModel = (bytes: Buffer, definitions: Definitions, imports: Definitions[] = []): LoadedModel => ({
  bytes,
  definitions,
  compiled: compileModel(definitions, { imports }),
});

/** The decisions of the data folders, and over those the deployments. */
export function createModels(store: Store, folder: DeploymentFolder, now: () => Date): Models {
  const entries = modelEntries(store);
  let sequence = 0;

  /** Also those that the imports import, nearest file first: several folders may hold one namespace. */
  async function importsOf(top: Definitions, file = ''): Promise<Definitions[]> {
    const isBeside = ({ sources }: Entry): number =>
      Number(sources[0]?.name.replace(/[^/]*$/, '') === file.replace(/[^/]*$/, ''));
    const found = [top];
    for (const { imports } of found) {
      for (const { namespace } of imports) {
        const [entry] = entries
          .filter(({ header }) => header.namespace === namespace)
          .sort((a, b) => isBeside(b) - isBeside(a));
        if (entry && !found.some((one) => one.namespace === namespace))
          found.push((await readModel(store, entry)).definitions);
      }
    }
    return found.slice(1);
  }

  function loader(read: () => Promise<Omit<LoadedModel, 'compiled'>>, file?: string): () => Promise<LoadedModel> {
    const load = async (): Promise<LoadedModel> => {
      const { bytes, definitions } = await read();
      return loadedModel(bytes, definitions, await importsOf(definitions, file));
    };
    return () => store.memory.get(load, load, ({ bytes }) => GROWTH * bytes.length);
  }

  function addDeployment(
    keys: Map<string, KnownDecision>,
    { id, sequence: own, decisionKeys, filename }: Deployment,
  ): void {
    const load = loader(async () => {
      const bytes = Buffer.from((await folder.read({ id, sequence: own })).xml);
      return { bytes, definitions: await readDmn(bytes.toString(), store.context.limits) };
    });
    for (const key of decisionKeys)
      keys.set(key, {
        id: key,
        version: (keys.get(key)?.version ?? 0) + 1,
        deploymentId: id,
        resource: filename,
        load,
      });
    sequence = Math.max(sequence, own);
  }

  async function build(): Promise<Map<string, KnownDecision>> {
    const keys = new Map<string, KnownDecision>();
    const loaders = new Map(
      entries.map((entry) => [entry, loader(() => readModel(store, entry), entry.sources[0]?.name)]),
    );
    for (const [key, { id, entry }] of store.catalogue.decisions) {
      keys.set(key, {
        id,
        version: 0,
        deploymentId: null,
        resource: entry.sources[0]?.name ?? '',
        entry,
        load: loaders.get(entry) as KnownDecision['load'],
      });
    }
    for await (const deployment of folder.readAll()) addDeployment(keys, deployment);
    return keys;
  }

  const built = atFirstUse(build);
  let caughtUp = 0;
  async function all(): Promise<Map<string, KnownDecision>> {
    const keys = await built();
    for (const one of folder.written.slice(caughtUp)) if (one.sequence > sequence) addDeployment(keys, one);
    caughtUp = folder.written.length;
    return keys;
  }

  return {
    all,
    async find(key) {
      const found = (await all()).get(key);
      if (!found) throw unknownDecision(key);
      return found;
    },
    deploy: (file) =>
      folder.inTurn(async () => {
        await all();
        const decisionKeys = (await readDmn(file.xml, store.context.limits)).decisions.flatMap(({ id }) => id ?? []);
        const { id } = await folder.write(file, decisionKeys, sequence + 1, now());
        const keys = await all();
        return {
          deploymentId: id,
          decisions: decisionKeys.map((key) => ({ key, version: keys.get(key)?.version ?? 1 })),
        };
      }),
    async mentionedIn(text) {
      const mentioned = new Set(Array.from(text.matchAll(/decisionRef\s*=\s*["']([^"']*)/g), ([, key = '']) => key));
      const known = [...(await all())].filter(([key]) => mentioned.has(key)).map(([, one]) => one);
      // Of two models with one key the first counts, so deployments go first.
      const loads = new Set(known.sort((a, b) => b.version - a.version).map(({ load }) => load));
      return Promise.all([...loads].map(async (load) => (await load()).bytes));
    },
  };
}
