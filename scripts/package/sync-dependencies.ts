import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { deriveDependencies } from './dependencies.ts';
import { ROOT } from './workspace.ts';

const path = join(ROOT, 'package.json');
const manifest = z.record(z.string(), z.unknown()).parse(JSON.parse(await readFile(path, 'utf8')));
const synced = { ...manifest, dependencies: deriveDependencies(ROOT) };
await writeFile(path, `${JSON.stringify(synced, undefined, 2)}\n`);
