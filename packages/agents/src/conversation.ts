import { constants } from 'node:fs';
import { mkdir, open, readdir, readlink, realpath, writeFile } from 'node:fs/promises';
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

/**
 * Reads the whole lines of a file in the home folder. The agent may be running, and may swap the file
 * or a folder above it for a link, so the place of the file that was opened is checked afterwards.
 */
async function readWholeLines(homeDir: string, path: string): Promise<string | undefined> {
  const wanted = join(await realpath(homeDir), path);
  await using file = await open(
    wanted,
    constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
  );
  const stats = await file.stat();
  // Only Linux has a sandbox that such a link could lead out of.
  const opened = process.platform === 'linux' ? await readlink(`/proc/self/fd/${file.fd}`) : wanted;
  if (opened !== wanted || !stats.isFile() || stats.size > MAX_CONVERSATION_BYTES) return undefined;
  const { buffer, bytesRead } = await file.read(Buffer.alloc(stats.size), 0, stats.size, 0);
  return buffer.toString('utf8', 0, buffer.subarray(0, bytesRead).lastIndexOf('\n') + 1);
}

/** Packs the CLI's own record of a run so far, if there is one that is not too large to keep. */
export async function packConversation(
  adapter: Adapter,
  homeDir: string,
): Promise<Buffer | undefined> {
  const paths = (await listFiles(homeDir, 0)).map((path) => relative(homeDir, path));
  // Codex's file names begin with the time, so the main agent's file sorts before a sub-agent's.
  const [path] = paths.filter((name) => adapter.conversationFile.test(name)).toSorted();
  const text = path && (await readWholeLines(homeDir, path));
  return text ? promisify(gzip)(JSON.stringify({ path, text })) : undefined;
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
