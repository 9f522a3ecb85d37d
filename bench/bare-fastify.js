// The baseline: Fastify with one route, which looks up the bytes that our server sent for the same URL.
import { readFileSync } from 'node:fs';
import { Buffer } from 'node:buffer';
import process from 'node:process';
import Fastify from 'fastify';

const { type, answers } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const bodies = new Map(answers.map(([path, text]) => [path, Buffer.from(text)]));
const app = Fastify();
app.get('/rules/*', (request, reply) => void reply.type(type).send(bodies.get(request.url)));
process.stdout.write(await app.listen({ port: 0, host: '127.0.0.1' }));
