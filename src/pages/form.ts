import type { SourceFile } from '../readers/reader.js';

export function textIn(form: FormData | undefined, name: string): string | undefined {
  const value = form?.get(name);
  return typeof value === 'string' ? value : undefined;
}

/** A browser sends a file without a name for a field that was left empty. */
export async function filesIn(form: FormData, name: string): Promise<SourceFile[]> {
  const files = form
    .getAll(name)
    .filter((one) => typeof one !== 'string')
    .filter((one) => one.name !== '');
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })));
}
