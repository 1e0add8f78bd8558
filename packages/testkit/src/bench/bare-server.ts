// This baseline does the least work that could accept a task: Express, one INSERT and one BullMQ
// add. It runs as its own process.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { listen } from '@codeforge/runtime';
import { Queue } from 'bullmq';
import express from 'express';
import pg from 'pg';

const [databaseUrl, redisUrl] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString: databaseUrl, max: 10 });
const queue = new Queue('bare', { connection: { url: redisUrl } });
await pool.query('create table bare_tasks (id uuid primary key, body jsonb not null)');

const app = express().disable('etag');
app.post('/api/v1/tasks', express.json(), async (request, response) => {
  const id = randomUUID();
  await pool.query('insert into bare_tasks values ($1, $2)', [id, request.body]);
  await queue.add('task', { id });
  response.status(201).json({ id });
});
console.log(
  `The baseline is running at http://127.0.0.1:${await listen(createServer(app), '127.0.0.1')}`,
);
