import { execFileSync } from 'node:child_process';

/** The tests of the command run what users run, so it is built first. */
export default function build() {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' });
}
