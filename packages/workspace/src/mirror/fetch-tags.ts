import { randomUUID } from 'node:crypto';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { explainRemoteFailure, remoteOptions } from '../git/remote.ts';
import { FETCH } from './fetch-refs.ts';
import type { Mirror } from './mirror.ts';

/** The file lists the ids of the tags whose whole history the mirror has. */
const FETCHED_TAGS = 'fetched-tags';
/** What git-check-ref-format(1) forbids. A remote can send any name. */
// oxlint-disable-next-line no-control-regex -- control characters are among them
const BAD_NAME = /[\u0000- \u007f\ufffd~^:?*[\\]|\.\.|@\{|\/[./]|\.lock(\/|$)|[./]$/;

/** Fetches the remote's tags, and gives each one's id by its ref's name. Known tags are not asked for again. */
export async function fetchTags({ git, remote, dir }: Mirror): Promise<Record<string, string>> {
  const options = remoteOptions(remote);
  const listed = await git.attempt(['ls-remote', '--tags', '--refs', '--', remote.url], options);
  if (listed.exitCode !== 0) throw explainRemoteFailure(remote, listed.stderr);
  const tags = [...listed.output.toString().matchAll(/^([0-9a-f]{40})\t(refs\/tags\/.+)$/gm)]
    .map(([, id = '', name = '']) => ({ id, name }))
    .filter(({ name }) => !BAD_NAME.test(name));

  const file = join(dir, FETCHED_TAGS);
  const fetched = new Set((await readFile(file, 'utf8').catch(() => '')).split('\n'));
  const missing = tags.filter(({ id }) => !fetched.has(id));
  if (missing.length > 0) {
    // Asking by id gets the very objects that were listed, even if a tag has moved since.
    const input = missing.map(({ id }) => `${id}\n`).join('');
    const args = [...FETCH, '--stdin', '--', remote.url];
    const { exitCode, stderr } = await git.attempt(args, { ...options, input });
    if (exitCode !== 0) throw explainRemoteFailure(remote, stderr);
    const draft = `${file}.${randomUUID()}`;
    await writeFile(draft, tags.map(({ id }) => id).join('\n'));
    await rename(draft, file);
  }
  return Object.fromEntries(tags.map(({ name, id }) => [name, id]));
}
