import { unescape } from 'node:querystring';
import { z } from 'zod';
import { findNumber, lookUp, templateError, toText } from '../template/values.ts';
import { findSeverity, parseReport, type Finding, type Severity } from './finding.ts';

const Text = z.string().nullish();
const Index = z.int().nullish();
const Level = z.enum(['error', 'warning', 'note', 'none']).nullish();
const Message = z.object({ text: Text, id: Text, arguments: z.array(z.string()).nullish() });
const Properties = z.object({ 'security-severity': z.unknown().optional() }).nullish();
const Artifact = z.object({ uri: Text, index: Index }).nullish();

const Rule = z.object({
  id: Text,
  shortDescription: Message.nullish(),
  help: Message.nullish(),
  messageStrings: z.record(z.string(), Message).nullish(),
  defaultConfiguration: z.object({ level: Level }).nullish(),
  properties: Properties,
});
type Rule = z.infer<typeof Rule>;

const PhysicalLocation = z.object({
  artifactLocation: Artifact,
  region: z.object({ startLine: Index }).nullish(),
});

const Result = z.object({
  ruleId: Text,
  ruleIndex: Index,
  rule: z
    .object({ id: Text, index: Index, toolComponent: z.object({ index: Index }).nullish() })
    .nullish(),
  kind: Text,
  level: Level,
  baselineState: Text,
  message: Message,
  locations: z.array(z.object({ physicalLocation: PhysicalLocation.nullish() })).nullish(),
  suppressions: z.array(z.object({ status: Text })).nullish(),
  properties: Properties,
});
type Result = z.infer<typeof Result>;

const Component = z.object({ rules: z.array(z.unknown()).nullish() });

const Run = z.object({
  tool: z.object({ driver: Component, extensions: z.array(Component).nullish() }),
  invocations: z
    .array(z.object({ executionSuccessful: z.boolean().nullish(), workingDirectory: Artifact }))
    .nullish(),
  originalUriBaseIds: z.record(z.string(), Artifact).nullish(),
  artifacts: z.array(z.unknown()).nullish(),
  // A scan that found nothing has an empty list. A missing list means that the scan did not finish.
  results: z.array(z.unknown()),
});
type Run = z.infer<typeof Run>;

const Log = z.object({
  version: z.literal('2.1.0', 'must be 2.1.0'),
  runs: z.array(z.unknown()).min(1, 'holds no scan'),
});

const BY_LEVEL = { error: 'high', warning: 'medium', note: 'low', none: 'info' } as const;

function isOpen({ kind, baselineState, suppressions }: Result): boolean {
  const isSuppressed =
    suppressions?.length &&
    suppressions.every(({ status }) => (status ?? 'accepted') === 'accepted');
  return (kind ?? 'fail') === 'fail' && baselineState !== 'absent' && !isSuppressed;
}

/** Returns a function that finds a result's rule. A catalogue is large, so only used rules are parsed. */
function indexRules({ tool }: Run): (result: Result) => Rule | undefined {
  const [driver, ...extensions] = [tool.driver, ...(tool.extensions ?? [])].map(({ rules }) => ({
    rules,
    byId: new Map(rules?.toReversed().map((rule) => [lookUp(rule, ['id']), rule])),
  }));
  return ({ ruleId, ruleIndex, rule }) => {
    const { rules, byId } = extensions[rule?.toolComponent?.index ?? -1] ?? driver ?? {};
    const found = rules?.[ruleIndex ?? rule?.index ?? -1] ?? byId?.get(ruleId ?? rule?.id ?? '');
    return found === undefined ? undefined : parseReport(Rule, found, 'rule.');
  };
}

/**
 * `security-severity` is a CVSS score, though some scanners write a word. It is more precise than
 * `level`, so it wins.
 */
function severityOf(result: Result, rule: Rule | undefined): Severity {
  const given = result.properties?.['security-severity'] ?? rule?.properties?.['security-severity'];
  const score = findNumber(given);
  if (score) return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'medium' : 'low';
  return (
    findSeverity(given) ?? BY_LEVEL[result.level ?? rule?.defaultConfiguration?.level ?? 'warning']
  );
}

function messageOf({ message }: Result, rule: Rule | undefined): string {
  const text = message.text ?? rule?.messageStrings?.[message.id ?? '']?.text ?? '';
  // The text is truncated first, because each placeholder may expand to a long argument.
  return text
    .slice(0, 2000)
    .replaceAll(
      /\{(\d+)\}/g,
      (whole, index: string) => message.arguments?.[Number(index)]?.slice(0, 500) ?? whole,
    );
}

/**
 * An absolute path belongs to the scanner's machine, so it is made relative to the folder where the
 * scan ran.
 */
function pathOf(run: Run, artifact: z.infer<typeof Artifact>): string {
  const uri =
    artifact?.uri ?? toText(lookUp(run.artifacts?.[artifact?.index ?? -1], ['location', 'uri']));
  const root = [
    run.invocations?.[0]?.workingDirectory,
    ...Object.values(run.originalUriBaseIds ?? {}),
  ]
    .flatMap((base) => (base?.uri?.startsWith('file:') ? base.uri.replace(/\/?$/, '/') : []))
    .find((base) => uri.startsWith(base));
  return unescape(uri.slice(root?.length).replace(/^file:\/\//, ''));
}

function toFinding(run: Run, result: Result, rule: Rule | undefined): Finding {
  const location = result.locations?.[0]?.physicalLocation;
  const message = messageOf(result, rule);
  return {
    rule: result.ruleId ?? result.rule?.id ?? rule?.id ?? '',
    severity: severityOf(result, rule),
    file: pathOf(run, location?.artifactLocation),
    line: location?.region?.startLine ?? undefined,
    title: rule?.shortDescription?.text ?? message.split('\n')[0] ?? '',
    detail: [message, rule?.help?.text].filter(Boolean).join('\n\n'),
  };
}

/**
 * Reads SARIF 2.1.0, skipping the results that passed, are no longer present or were suppressed.
 */
export function readSarif(report: unknown): Finding[] {
  return parseReport(Log, report).runs.flatMap((given, number) => {
    const run = parseReport(Run, given, `runs.${number}.`);
    if (run.invocations?.some(({ executionSuccessful }) => executionSuccessful === false))
      throw templateError('the report says that its scan failed');
    const findRule = indexRules(run);
    return run.results.flatMap((each, at) => {
      const result = parseReport(Result, each, `runs.${number}.results.${at}.`);
      return isOpen(result) ? toFinding(run, result, findRule(result)) : [];
    });
  });
}
