import { mkdir, readFile, readdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import type { Adapter } from './adapter.ts';

const MAX_CONVERSATION_BYTES = 32 * 2 ** 20;
/** This depth reaches both CLIs' files. A deeper search could walk a whole package cache. */
const MAX_DEPTH = 6;

const Packed = z.object({ path: z.string(), text: z.string() });

/** The agent controls its home folder, so symbolic links are never followed. */
async function listFiles(dir: string, depth: number): Promise<string[]> {
  const entries = await readdir(dir, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const path = join(dir, entry.name);
    if (entry.isFile()) return [path];
    const isWanted = depth > 0 || ['.claude', '.codex'].includes(entry.name);
    return entry.isDirectory() && isWanted && depth < MAX_DEPTH ? listFiles(path, depth + 1) : [];
  });
  return (await Promise.all(found)).flat();
}

/** Packs the CLI's own record of a run, if it left one that is not too large to keep. */
export async function packConversation(
  adapter: Adapter,
  homeDir: string,
): Promise<Buffer | undefined> {
  const paths = (await listFiles(homeDir, 0)).map((path) => relative(homeDir, path));
  // Codex's file names begin with the time, so the main agent's file sorts before a sub-agent's.
  const [path] = paths.filter((name) => adapter.conversationFile.test(name)).toSorted();
  if (!path || (await stat(join(homeDir, path))).size > MAX_CONVERSATION_BYTES) return undefined;
  return promisify(gzip)(
    JSON.stringify({ path, text: await readFile(join(homeDir, path), 'utf8') }),
  );
}

/** Writes a conversation into a fresh home, and returns its resume id if this CLI can resume it. */
export async function unpackConversation(
  adapter: Adapter,
  homeDir: string,
  packed: Buffer,
): Promise<string | undefined> {
  const conversation = await promisify(gunzip)(packed)
    .then((json) => Packed.parse(JSON.parse(json.toString())))
    .catch(() => undefined);
  const id = conversation && adapter.conversationFile.exec(conversation.path)?.[1];
  if (!id) return undefined;
  await mkdir(dirname(join(homeDir, conversation.path)), { recursive: true });
  await writeFile(join(homeDir, conversation.path), conversation.text);
  return id;
}
