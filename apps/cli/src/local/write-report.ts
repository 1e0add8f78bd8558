import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { ReportFormat } from '@codeforge/contract';
import { formatReport, type LocalReview, type ReviewResult } from '@codeforge/local-review';
import { CodeForgeError, describeError } from '@codeforge/runtime/basics';
import { plain, print, printJson } from '../terminal/print.ts';
import { formatText, escapeWorkflowCommands } from './review-text.ts';

export interface Destination {
  format: 'text' | 'json' | ReportFormat;
  file: string | undefined;
}

type Report = LocalReview | { status: 'failed'; error: string };

function toResult(report: Report): ReviewResult {
  if (report.status !== 'failed') return report;
  const empty = { score: 0, issues: [], auto_fixable: false, reviewed_by: '', duration_seconds: 0 };
  return { ...empty, verdict: 'comment', summary: report.error, parse_failed: true };
}

function render(report: Report, format: Destination['format']): string {
  if (format === 'json') return `${JSON.stringify(report, null, 2)}\n`;
  if (format !== 'text') return formatReport(toResult(report), format);
  if (report.status === 'failed') return `The review did not finish: ${plain(report.error)}\n`;
  return `${formatText(report, false)}\n`;
}

function refuseFile(file: string, cause: unknown): never {
  const message = `cannot write ${file} (${describeError(cause)}); correct --output`;
  throw new CodeForgeError('invalid_input', message, { cause });
}

/** Reports a bad output path before any money is spent on the model. */
export async function requireWritable(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (found?.isDirectory()) refuseFile(file, 'it is a folder');
  await access(found ? file : dirname(file), constants.W_OK).catch((cause: unknown) =>
    refuseFile(file, cause),
  );
}

/**
 * A failure is written as a report too, so that a program which reads only the report cannot
 * mistake it for a pass.
 */
export async function writeReport(report: Report, { format, file }: Destination): Promise<void> {
  if (file || format === 'text') {
    if (report.status !== 'failed') print(escapeWorkflowCommands(formatText(report, true)));
    if (file)
      await writeFile(file, render(report, format)).catch((cause: unknown) =>
        refuseFile(file, cause),
      );
  } else if (format === 'markdown') {
    print(escapeWorkflowCommands(plain(render(report, format)).trimEnd()));
  } else {
    printJson(JSON.parse(render(report, format)));
  }
}
