import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createFileReader, lineOf } from './file-reader.js';
import type { AuditLog } from './row.js';

export const auditPath = (state: string): string => join(state, 'audit', 'v1.jsonl');

async function syncFolder(path: string): Promise<void> {
  // Windows cannot do this, and does not need to.
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Opens the file anew each time, so that it can be moved away, and a full disk heals without a restart. */
async function appendDurably(path: string, lines: string): Promise<void> {
  const folder = dirname(path);
  await mkdir(folder, { recursive: true });
  const file = await open(path, 'a+', 0o600);
  try {
    const { size } = await file.stat();
    const last = size > 0 ? (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer.toString() : '\n';
    // What a crash left unfinished gets a line of its own.
    const bytes = Buffer.from(last === '\n' ? lines : `\n${lines}`);
    const { bytesWritten } = await file.write(bytes);
    if (bytesWritten < bytes.length) throw Object.assign(new Error('The disk is full.'), { code: 'ENOSPC' });
    await file.datasync();
    if (size === 0) for (const parent of [folder, dirname(folder)]) await syncFolder(parent);
  } finally {
    await file.close();
  }
}

/** One JSON line a row. Rows that arrive during a write share the next one, and so its wait for the disk. */
export function openAuditFile(path: string, now: () => Date): AuditLog {
  let last: Promise<unknown> = Promise.resolve();
  let next: { lines: string[]; written: Promise<void> } | undefined;
  return {
    append(row) {
      if (!next) {
        const lines: string[] = [];
        const written = last.then(() => {
          next = undefined;
          return appendDurably(path, lines.join(''));
        });
        next = { lines, written };
        last = written.catch(() => undefined);
      }
      next.lines.push(lineOf(row, now()));
      return next.written;
    },
    read: createFileReader(path),
    close: async () => void (await last),
  };
}
