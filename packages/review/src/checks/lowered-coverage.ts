import type { Finding } from '@codeforge/contract';
import { flag } from './changed-lines.ts';
import type { ChangedFile, CodeLine } from './changed-lines.ts';

const SETTINGS_FILE =
  /\.(ya?ml|toml|ini|cfg|xml|gradle|kts|csproj|props|sh)$|(^|\/)(\.coveragerc|\.simplecov|Makefile|Jenkinsfile|package\.json|\w+_helper\.rb)$/;
const COVERAGE_TOOL_FILE = /(^|\/)\.?(jest|vitest|vite|karma|nyc|c8|codecov)[^/]{0,40}$/;

/** Matches setting names that always mean a minimum coverage. */
const THRESHOLD =
  /(fail[-_]under(?:-lines)?|minimum_coverage|min(?:imum)?[-_]?coverage|coverage[-_]?(?:threshold|min(?:imum)?))["':= ]{1,6}(\d+(?:\.\d+)?)/gi;
/** Matches setting names that mean a minimum coverage only near a word about coverage. */
const MEASURE =
  /\b(branches|functions|lines|statements|target|minimum)["':=> ]{1,6}(-?\d+(?:\.\d+)?)/gi;
const ABOUT_COVERAGE = /coverage|jacoco|COVEREDRATIO|violationRules|\b(nyc|c8)\b/i;

interface Threshold {
  name: string;
  value: number;
  at: CodeLine;
}

function findThresholds(at: CodeLine, isAboutCoverage: boolean): Threshold[] {
  const { code } = at;
  const matches = [...code.matchAll(THRESHOLD), ...(isAboutCoverage ? code.matchAll(MEASURE) : [])];
  return matches.map(([, name = '', value]) => ({ name, value: Number(value), at }));
}

function findInHunk(path: string, lines: CodeLine[]): Finding[] {
  const isAboutCoverage =
    COVERAGE_TOOL_FILE.test(path) || lines.some(({ code }) => ABOUT_COVERAGE.test(code));
  const thresholds = (wanted: CodeLine['change']): Threshold[] =>
    lines
      .filter(({ change }) => change === wanted)
      .flatMap((at) => findThresholds(at, isAboutCoverage));
  // A name may appear several times, once for each folder, so old and new values are paired in
  // order.
  const before = Map.groupBy(thresholds('removed').toReversed(), ({ name }) => name);
  return thresholds('added').flatMap(({ name, value, at }) => {
    const old = before.get(name)?.pop()?.value;
    if (old === undefined || value >= old) return [];
    const description = `The coverage threshold "${name}" is lowered from ${old} to ${value}.`;
    return flag('coverage-lowered', path, description, at);
  });
}

export function findLoweredCoverage(files: ChangedFile[]): Finding[] {
  return files
    .filter(({ path }) => SETTINGS_FILE.test(path) || COVERAGE_TOOL_FILE.test(path))
    .flatMap(({ path, hunks }) => hunks.flatMap((lines) => findInHunk(path, lines)));
}
