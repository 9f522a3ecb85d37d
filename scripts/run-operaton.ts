import { once } from 'node:events';
import { createServer } from 'node:net';
import { startOperaton } from './operaton.js';

const port = Number(process.env.SERVER_PORT ?? 8080);

try {
  // Otherwise whatever holds the port would pass for Operaton.
  const trial = createServer().listen(port, '127.0.0.1');
  await once(trial, 'listening').catch(() => {
    throw new Error(`Port ${port} is not free. Set SERVER_PORT to another one.`);
  });
  await once(trial.close(), 'close');

  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
  console.log('Starting Operaton. The first time, Maven builds it, which takes a minute.');
  const { url } = await startOperaton(process.cwd(), { port });
  console.log(`Operaton runs until Ctrl-C, and then forgets what was deployed.

  export OPERATON_BASE_URL=${url}

Cockpit: ${new URL('/operaton/app/', url).href}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
