import { setImmediate } from 'node:timers/promises';
import { MAX_REPORT_MB } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime/basics';
import { templateError } from '../template/values.ts';
import { JsonFilter, type Filter } from './filter-json.ts';
import { keepFindingsBounded } from './keep-findings.ts';
import { NOT_JSON } from './read-report.ts';

/** The fields that the readers use. `*` stands for any key, and a list has the fields of its items. */
interface Fields {
  [key: string]: Fields;
}

const fieldsNamed = (names: string): Fields =>
  Object.fromEntries(names.split(' ').map((name) => [name, {}]));

const MESSAGE = fieldsNamed('text id arguments');
const ARTIFACT = fieldsNamed('uri index');
const PROPERTIES = fieldsNamed('security-severity');
const COMPONENT: Fields = {
  rules: {
    id: {},
    shortDescription: MESSAGE,
    help: MESSAGE,
    messageStrings: { '*': MESSAGE },
    defaultConfiguration: fieldsNamed('level'),
    properties: PROPERTIES,
  },
};
const USED_FIELDS: Fields = {
  version: {},
  runs: {
    tool: { driver: COMPONENT, extensions: COMPONENT },
    invocations: { executionSuccessful: {}, workingDirectory: ARTIFACT },
    originalUriBaseIds: { '*': ARTIFACT },
    artifacts: { location: ARTIFACT },
    results: {
      ...fieldsNamed('ruleId ruleIndex kind level baselineState'),
      rule: { id: {}, index: {}, toolComponent: fieldsNamed('index') },
      message: MESSAGE,
      locations: {
        physicalLocation: { artifactLocation: ARTIFACT, region: fieldsNamed('startLine') },
      },
      suppressions: fieldsNamed('status'),
      properties: PROPERTIES,
    },
  },
  scan: fieldsNamed('status'),
  vulnerabilities: {
    ...fieldsNamed('name message description solution severity'),
    identifiers: fieldsNamed('value'),
    location: fieldsNamed('file start_line'),
  },
  findings: fieldsNamed('rule severity file line title detail'),
  omitted: {},
};

/** Of other lists, such as a result's locations, only the first entries are ever used. */
const WHOLE_LISTS =
  /^(runs|invocations|rules|results|suppressions|artifacts|vulnerabilities|findings)$/;
const MAX_OTHER_ENTRIES = 100;
const PROSE = /^(text|description|solution|detail)$/;
/** Once this much is kept, the rest of the prose is cut short, so that the findings still fit. */
const BRIEF_AFTER_CHARACTERS = 4 * 2 ** 20;
const MAX_KEPT = { characters: 20 * 2 ** 20, containers: 700_000 };
/** A slice takes about a millisecond, after which the event loop gets a turn. */
const SLICE_CHARACTERS = 4 * 1024;

/** Cuts a text into slices, and lets other work run between them. */
export async function* inSlices(text: string): AsyncGenerator<string> {
  for (let at = 0; at < text.length; at += SLICE_CHARACTERS) {
    await setImmediate();
    yield text.slice(at, at + SLICE_CHARACTERS);
  }
}

/** Reads a scanner's report as it arrives, and keeps only its findings. */
export class ReportStream implements Disposable {
  readonly #json: JsonFilter = new JsonFilter(this.#filterFor(USED_FIELDS, ''));
  #bytes = 0;

  async write(text: string): Promise<void> {
    const piece = this.#bytes === 0 ? text.replace(/^\uFEFF/, '') : text;
    if ((this.#bytes += Buffer.byteLength(piece)) > MAX_REPORT_MB * 2 ** 20)
      throw new CodeForgeError(
        'too_large',
        `the report is larger than the limit of ${MAX_REPORT_MB} MB`,
      );
    for await (const slice of inSlices(piece)) {
      if (!this.#json.write(slice)) throw templateError(NOT_JSON);
      if (
        this.#json.keptCharacters > MAX_KEPT.characters ||
        this.#json.keptContainers > MAX_KEPT.containers
      )
        throw new CodeForgeError(
          'too_large',
          'the report has too many results and rules; scan fewer files at a time',
        );
    }
  }

  /** Returns a short report with the same findings, which `readReport` reads like the original. */
  async end(): Promise<string> {
    const used = this.#json.end();
    if (used === undefined) throw templateError(NOT_JSON);
    return keepFindingsBounded(used);
  }

  [Symbol.dispose](): void {
    this.#json[Symbol.dispose]();
  }

  #filterFor(fields: Fields, name: string, maxCharacters = 2001): Filter {
    const maxEntries = WHOLE_LISTS.test(name) ? Infinity : MAX_OTHER_ENTRIES;
    return {
      maxCharacters,
      enter: (key, index) => {
        const isNamed = key !== undefined && Object.hasOwn(fields, key);
        const inner = key === undefined ? fields : fields[isNamed ? key : '*'];
        if (!inner || (!isNamed && index >= maxEntries)) return undefined;
        const isBrief = PROSE.test(key ?? '') && this.#json.keptCharacters > BRIEF_AFTER_CHARACTERS;
        return this.#filterFor(inner, key ?? '', isBrief ? 120 : undefined);
      },
    };
  }
}
