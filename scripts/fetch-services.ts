// The tests fetch what they lack. CI does it ahead, so that the downloads overlap with the linters.
import { mkdir } from 'node:fs/promises';
import { fetchFuseki } from './fuseki.js';
import { installKeycloak } from './keycloak.js';
import { buildOperaton } from './operaton.js';
import { DOWNLOADS } from './service.js';

await mkdir(DOWNLOADS, { recursive: true });
await buildOperaton();
await installKeycloak(DOWNLOADS);
fetchFuseki(DOWNLOADS);
