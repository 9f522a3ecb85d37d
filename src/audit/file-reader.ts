import { open, type FileHandle } from 'node:fs/promises';
import type { AuditLog, AuditRow, StoredRow } from './row.js';

/** The format version closes each line, so it also shows that the line is whole. */
const END = Buffer.from(',"format":1}');
const CHUNK_BYTES = 256 * 1024;
const ROWS_PER_MARK = 256;

export const lineOf = (row: AuditRow, now: Date): string =>
  `${JSON.stringify({ ...row, created_at: now.toISOString(), format: 1 })}\n`;

/** What is known of the file up to the byte `end`. `marks` has the start of every 256th row. */
interface Index {
  first: string;
  end: number;
  total: number;
  marks: number[];
}

/** Shows each whole line from a position on, until `see` says it has enough. */
async function scan(file: FileHandle, from: number, see: (line: Buffer, start: number) => boolean): Promise<void> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let position = from, isFull = true; isFull;) {
    const chunk = buffer.subarray(0, (await file.read(buffer, 0, CHUNK_BYTES, position)).bytesRead);
    let start = 0;
    for (let stop; (stop = chunk.indexOf('\n', start)) >= 0; start = stop + 1) {
      const line = chunk.subarray(start, stop);
      if (line.subarray(-END.length).equals(END) && see(line, position + start)) return;
    }
    // No row is as long as a chunk, so such a line is damage.
    position += start || chunk.length;
    isFull = chunk.length === CHUNK_BYTES;
  }
}

async function brought(file: FileHandle, known: Index | undefined): Promise<Index> {
  let first = '';
  await scan(file, 0, (line) => Boolean((first = line.toString())));
  // Another first row, or fewer bytes: the file was rotated.
  const isSame = known?.first === first && known.end <= (await file.stat()).size;
  const index = isSame ? known : { first, end: 0, total: 0, marks: [] };
  await scan(file, index.end, (line, start) => {
    if (index.total++ % ROWS_PER_MARK === 0) index.marks.push(start);
    index.end = start + line.length + 1;
    return false;
  });
  return index;
}

function rowOf(line: Buffer, id: number): StoredRow[] {
  try {
    return [{ id, ...(JSON.parse(`${line.subarray(0, -END.length).toString()}}`) as Omit<StoredRow, 'id'>) }];
  } catch {
    return [];
  }
}

/** The rows with an id over `after` and up to `last`, newest first. A row's id is its place in the file. */
async function rowsIn(file: FileHandle, { marks }: Index, after: number, last: number): Promise<StoredRow[]> {
  const rows: StoredRow[] = [];
  const mark = Math.floor(after / ROWS_PER_MARK);
  let id = mark * ROWS_PER_MARK;
  await scan(file, marks[mark] ?? 0, (line) => {
    if (++id > after) rows.unshift(...rowOf(line, id));
    return id >= last;
  });
  return rows;
}

/** Counts the file once, a chunk at a time, and after that only what was added. */
export function createFileReader(path: string): AuditLog['read'] {
  let index: Index | undefined;
  let previous: Promise<unknown> = Promise.resolve();

  const read: AuditLog['read'] = async (limit, offset) => {
    const file = await open(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (!file) return { items: [], total: 0 };
    try {
      index = await brought(file, index);
      const last = index.total - offset;
      return { items: last > 0 ? await rowsIn(file, index, Math.max(0, last - limit), last) : [], total: index.total };
    } finally {
      await file.close();
    }
  };

  // In turn, as they share the index.
  return (limit, offset) => {
    const page = previous.then(() => read(limit, offset));
    previous = page.catch(() => undefined);
    return page;
  };
}
