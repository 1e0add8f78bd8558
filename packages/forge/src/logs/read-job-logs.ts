import { callForge, unlessRefused } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import { describeForgeApi } from '../describe-api.ts';
import type { FailedJob } from '../project.ts';
import { cleanLog } from './clean-log.ts';
import { readTail } from './read-tail.ts';

const MAX_JOBS = 5;
/**
 * These two values leave room for multi-byte characters, and for the colours and timestamps that
 * are stripped.
 */
const BYTES_PER_CHARACTER = 16;
const SPARE_BYTES = 65_536;
const NO_LOG = '(the forge has no log of this job)';

export type JobWithLogUrl = Omit<FailedJob, 'log'> & { logUrl: string };

/**
 * Wraps `fetch` so that it returns only the end of the body. A redirect's URL is signed, so the
 * token is not sent there.
 */
function withTailOnly(send: typeof fetch, maxBytes: number): typeof fetch {
  return async (url, init) => {
    let response = await send(url, init);
    const location = response.headers.get('location');
    if (location && [302, 303, 307].includes(response.status)) {
      await response.body?.cancel();
      const signed = new URL(location, new Request(url).url);
      response = await send(signed, { redirect: 'manual', signal: init?.signal });
    }
    const { body, status, headers } = response;
    return new Response(body && (await readTail(body, maxBytes)), { status, headers });
  };
}

async function readLog(access: ForgeAccess, url: string, maxCharacters: number): Promise<string> {
  const fetch = withTailOnly(access.fetch, maxCharacters * BYTES_PER_CHARACTER + SPARE_BYTES);
  const { headers } = describeForgeApi(access.host, access.token);
  const pending = callForge({ ...access, fetch }, url, { headers });
  const response = await unlessRefused([404, 410], pending);
  return response ? cleanLog(await response.text()) : NO_LOG;
}

export async function readJobLogs(
  access: ForgeAccess,
  failed: JobWithLogUrl[],
  maxCharacters: number,
): Promise<FailedJob[]> {
  const jobs: FailedJob[] = [];
  for (const { logUrl, ...job } of failed.toSorted((a, b) => a.id - b.id).slice(0, MAX_JOBS)) {
    jobs.push({ ...job, log: await readLog(access, logUrl, maxCharacters) });
  }
  // The shortest log goes first, so that the longer logs get the part of the budget that it does
  // not use.
  let left = maxCharacters;
  for (const [index, job] of jobs.toSorted((a, b) => a.log.length - b.log.length).entries()) {
    const allowance = Math.floor(left / (jobs.length - index));
    job.log = job.log.slice(Math.max(0, job.log.length - allowance)).replace(/^\p{Cs}/u, '');
    left -= job.log.length;
  }
  return jobs;
}
