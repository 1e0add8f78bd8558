import type { ReviewResult, Severity } from '@codeforge/contract';
import { VERSION } from '@codeforge/runtime';
import { inertMarkdown } from '../format/inert-markdown.ts';
import { NOT_REVIEWED, describeFinding, locateFindings } from './locate-findings.ts';
import type { LocatedFinding } from './locate-findings.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const MAX_MARKDOWN_CHARACTERS = 60_000;

const LEVELS: Record<Severity, string> = {
  critical: 'error',
  major: 'error',
  minor: 'warning',
  suggestion: 'note',
};

/** In a SARIF message, `{0}` is a placeholder, and `[a](b)` is a link even in plain text. */
function toMessage(text: string): object {
  const plain = text.includes('](') ? text.replaceAll(/[\\[\]]/g, '\\$&') : text;
  return {
    text: plain.replaceAll(/[{}]/g, '$&$&'),
    markdown: inertMarkdown(text, MAX_MARKDOWN_CHARACTERS).replaceAll(/[{}]/g, '$&$&'),
  };
}

function toArtifact(path: string): object {
  return { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

function toFixes({ path, lines, replacement, unverified }: LocatedFinding): object[] | undefined {
  if (!lines || replacement === undefined || unverified) return undefined;
  // A region of lines excludes its last line break, and a deletion must remove that too.
  const change =
    replacement === ''
      ? { deletedRegion: { startLine: lines.first, endLine: lines.last + 1, endColumn: 1 } }
      : {
          deletedRegion: { startLine: lines.first, endLine: lines.last },
          insertedContent: { text: replacement.replace(/\r?\n$/, '') },
        };
  return [{ artifactChanges: [{ artifactLocation: toArtifact(path), replacements: [change] }] }];
}

function toResult(finding: LocatedFinding): object {
  const { rule, severity, path, lines, fingerprint, unverified } = finding;
  const region = lines && { startLine: lines.first, endLine: lines.last };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: toMessage(describeFinding(finding)),
    locations: [{ physicalLocation: { artifactLocation: toArtifact(path), region } }],
    partialFingerprints: { 'codeforgeFinding/v1': fingerprint },
    fixes: toFixes(finding),
    properties: { severity, unverified },
  };
}

export function toSarif(review: ReviewResult): object {
  const { issues, parse_failed, verdict, score, summary, reviewed_by } = review;
  const findings = locateFindings(issues);
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({ id }));
  const failure = { level: 'error', message: { text: NOT_REVIEWED } };
  const run = {
    tool: { driver: { name: 'CodeForge', version: VERSION, rules } },
    invocations: [
      {
        executionSuccessful: !parse_failed,
        toolExecutionNotifications: parse_failed ? [failure] : undefined,
      },
    ],
    // In SARIF an empty list means that the tool found nothing, and a missing list means that the
    // tool failed.
    results: parse_failed && findings.length === 0 ? undefined : findings.map(toResult),
    properties: { verdict, score, summary, reviewedBy: reviewed_by },
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}
