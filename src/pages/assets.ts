import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from '../package.js';

const TYPES = { 'site.css': 'text/css', 'copy.js': 'text/javascript', 'icon.svg': 'image/svg+xml' };
type Name = keyof typeof TYPES;

/** Each has its hash in its address, so that a browser can keep it for good. */
export const ASSETS = Object.entries(TYPES).map(([name, type]) => {
  const bytes = readFileSync(packagePath(`assets/${name}`));
  return { name, bytes, contentType: `${type}; charset=utf-8`, version: hash('sha1', bytes).slice(0, 10) };
});

export const assetPath = (name: Name): string =>
  `/assets/${name}?v=${ASSETS.find((one) => one.name === name)?.version}`;
