import { writeFileSync } from 'node:fs';
import { pino } from 'pino';
import { readConfig } from '../src/config.js';
import { createApp } from '../src/http/app.js';
import { openServices } from '../src/service/services.js';

const app = await createApp(await openServices(readConfig({ offline: true }, {}), pino({ level: 'warn' })));
await app.ready();
writeFileSync('openapi.yaml', app.swagger({ yaml: true }));
await app.close();
