import {
  MAX_PARAMETER_CHARACTERS,
  MAX_REPORT_MB,
  routes,
  type WorkflowDefinition,
} from '@codeforge/contract';
import { CodeForgeError, FairQueue, freeBytes, invalidField } from '@codeforge/runtime';
import { JsonFilter, ReportStream, inSlices, type Filter } from '@codeforge/workflows';
import type { Request } from 'express';
import { consumeBody, tooLarge } from '../http/consume-body.ts';
import type { Head } from '../http/endpoint.ts';
import { parseBody, type BodyOf } from '../http/parse-body.ts';
import { MAX_DOCUMENT_MB } from '../http/request-body.ts';

const ROUTE = routes.runWorkflow;
/** In a JSON string, each of a report's quotes and line breaks takes two bytes. */
const MAX_STREAMED_MB = 2 * MAX_REPORT_MB;
/** Each report that is being read may hold tens of megabytes. */
const REPORTS_AT_ONCE = 2;

const KEEP_ALL: Filter = { enter: () => KEEP_ALL };

type RunRequest = BodyOf<typeof ROUTE>;

function mayBeLarge({ headers }: Request): boolean {
  return (
    'content-encoding' in headers ||
    !(Number(headers['content-length']) <= MAX_PARAMETER_CHARACTERS)
  );
}

function inParameter(name: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof CodeForgeError) || error.code === 'rate_limited') throw error;
    const field = `params.${name}`;
    throw new CodeForgeError(error.code, `${field}: ${error.message}`, {
      fields: { [field]: error.message },
    });
  };
}

/** Reads a body in which the named parameters are reports, and keeps only their findings. */
async function streamReports(
  { request, unread }: Head<typeof ROUTE>,
  names: string[],
): Promise<RunRequest> {
  const reports = new Map<string, ReportStream>();
  const pieces = new Map<string, string>();
  const divert = (name: string): Filter => ({
    ...KEEP_ALL,
    divert: (piece) => pieces.set(name, (pieces.get(name) ?? '') + piece),
  });
  const params: Filter = { enter: (name = '') => (names.includes(name) ? divert(name) : KEEP_ALL) };
  using held = new DisposableStack();
  using rest = new JsonFilter({ enter: (key) => (key === 'params' ? params : KEEP_ALL) });

  const decode = unread.createDecoder();
  await consumeBody(request, MAX_STREAMED_MB, async (chunk) => {
    const decoded = decode(chunk);
    freeBytes(chunk);
    for await (const slice of inSlices(decoded)) {
      if (!rest.write(slice)) throw invalidField('body', 'is not valid JSON');
      if (rest.keptCharacters > MAX_DOCUMENT_MB * 2 ** 20) throw tooLarge(MAX_DOCUMENT_MB);
      for (const [name, text] of pieces) {
        const report = reports.get(name) ?? held.use(new ReportStream());
        reports.set(name, report);
        await report.write(text).catch(inParameter(name));
      }
      pieces.clear();
    }
  });

  const kept = rest.end();
  if (!kept && rest.keptCharacters > 0) throw invalidField('body', 'is not valid JSON');
  const text = kept?.toString() ?? '';
  const body = await parseBody(ROUTE, { name: 'body', text, isYaml: false });
  for (const [name, report] of reports)
    body.params[name] = await report.end().catch(inParameter(name));
  return body;
}

export type RunRequestReader = (
  head: Head<typeof ROUTE>,
  workflow: WorkflowDefinition | undefined,
) => Promise<RunRequest>;

/** Returns the reader of a run's body. A large body for a workflow that takes a report is streamed. */
export function createRunRequestReader(): RunRequestReader {
  const uploads = new FairQueue(REPORTS_AT_ONCE);
  return async (head, workflow) => {
    const names = workflow?.parameters.flatMap(({ name, report }) => (report ? name : [])) ?? [];
    if (names.length === 0 || !mayBeLarge(head.request))
      return parseBody(ROUTE, await head.unread.readSource(ROUTE));
    using _turn = await uploads.takeTurn(head.caller.teamId);
    return await streamReports(head, names);
  };
}
