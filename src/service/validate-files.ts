import { readDmn } from '../dmn/read.js';
import { isDmnRoot } from '../dmn/reader.js';
import type { Issue, ValidationResult } from '../dmn/validate.js';
import type { Limits } from '../model/limits.js';
import { peek, roughText } from '../readers/decode.js';
import { fromXmlRoot } from '../readers/rdf/detect.js';
import type { SourceFile } from '../readers/reader.js';
import type { BpmnResult, Validator } from './validation.js';

export type FileResult = { file: string } & (ValidationResult | BpmnResult);

export const issuesOf = (result: FileResult): Issue[] =>
  'layers' in result ? Object.values(result.layers).flatMap((layer) => layer.issues) : [...result.issues];

export const HEAD_BYTES = 128 * 1024;
const rootOf = (bytes: Buffer): string => fromXmlRoot(peek(bytes, HEAD_BYTES));

export const isDmn = (bytes: Buffer): boolean => isDmnRoot(rootOf(bytes));

/** By its content; by its name only if that is too damaged to tell. */
function isBpmn({ name, bytes }: SourceFile): boolean {
  return !isDmn(bytes) && (/^<[^>]*spec\/BPMN\//.test(rootOf(bytes)) || /\.bpmn(?:20\.xml)?$/i.test(name));
}

/** Checks each file as what it is. A process is held against the models among the files, then those that `known` finds for its text. */
export async function validateFiles(
  validator: Validator,
  files: SourceFile[],
  known: (process: string) => Promise<Buffer[]>,
  limits: Limits,
): Promise<FileResult[]> {
  const processes = files.filter(isBpmn);
  const text = processes.map(({ bytes }) => roughText(bytes)).join('');
  const models = processes.length > 0 ? [...files.map(({ bytes }) => bytes).filter(isDmn), ...(await known(text))] : [];
  const readable = [];
  // A model that is not XML is reported as itself, and must not stop the check of a process.
  for (const bytes of models) if (await readDmn(bytes, limits).catch(() => undefined)) readable.push(bytes);
  const results: FileResult[] = [];
  for (const file of files) {
    const result = await (processes.includes(file) ? validator.bpmn(file.bytes, readable) : validator.dmn(file.bytes));
    results.push({ file: file.name, ...result });
  }
  return results;
}
