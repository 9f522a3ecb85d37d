import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isBuilt = () =>
  readdirSync('src', { recursive: true })
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
    .every((name) => changed(`dist/${name.replace(/\.tsx?$/, '.js')}`) > changed(`src/${name}`));

/** The tests of the command run what users run, so it is built first. */
export default function build() {
  if (!isBuilt())
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' });
}
