import { routes, type Route } from '@codeforge/contract';
import { KB, asJson, fill, keyed, times, type CostlyBody } from './costly-body.ts';
import { SET_STEP, createValidBody } from './valid-bodies.ts';

const BACKTRACKING = '([a-z]+ ?)+';
const BACKTRACKS_ON = `${'a'.repeat(60)}!`;

/** The body's fields, by what is costly about them. */
type Cases = Record<string, object>;

const VALID_CONFIGS: Cases = {
  'a schema of 300 patterns': {
    output_schema: {
      type: 'object',
      properties: keyed(300, { pattern: BACKTRACKING, default: BACKTRACKS_ON }),
    },
  },
  '100 globs of 200 `**/a/`': {
    verify: { commands: ['true'], protect: times(100, () => fill('**/a/', 1000)) },
  },
  '10 commands full of quotes': {
    verify: { commands: times(10, () => `echo ${fill(`"$(a '\\' b)" `, 12_000)}`) },
  },
};

const OTHER_CONFIGS: Cases = {
  'a schema with an enum of 4,000': {
    output_schema: { type: 'object', properties: { a: { enum: times(4000, String) } } },
  },
  'a schema of 300 unevaluated branches': {
    output_schema: {
      type: 'object',
      allOf: times(300, (n) => ({ properties: { [`k${n}`]: { $ref: '#' } } })),
      unevaluatedProperties: false,
    },
  },
  '60,000 globs in one text': { verify: { commands: ['true'], protect: fill('a,', 120_000) } },
  '60,000 wrong globs in one text': {
    verify: { commands: ['true'], protect: fill('“,', 120_000) },
  },
};

const setStep = (n: number, values: object): object => ({
  ...SET_STEP,
  name: `s${n}`,
  config: { kind: 'set', values },
});

const fetchStep = (path: string): object => ({
  name: 'a',
  type: 'fetch',
  config: { url: 'http://127.0.0.1/', outputs: { a: path } },
});

const VALID_WORKFLOWS: Cases = {
  '18,000 values in 100 steps': { steps: times(100, (n) => setStep(n, keyed(180, fill('x', 40)))) },
  'a backtracking JSONPath': { steps: [fetchStep(`$[?match(@.title, '${BACKTRACKING}')]`)] },
};

const TEMPLATES = {
  '35,000 template actions': '{{printf "a"}}'.repeat(35_000),
  '20,000 nested conditions': `${'{{if 1}}'.repeat(20_000)}${'{{end}}'.repeat(20_000)}`,
  '100,000 nested parentheses': `{{${'('.repeat(100_000)}1${')'.repeat(100_000)}}}`,
  'a template that doubles 40 times': `{{$a := "aa"}}${'{{$a = printf "%s%s" $a $a}}'.repeat(40)}{{$a}}`,
};

const OTHER_WORKFLOWS: Cases = {
  ...mapCases(TEMPLATES, (a) => ({ steps: [setStep(0, { a })] })),
  'a JSONPath of 50,000 filters': {
    steps: [fetchStep(`$${'[?@'.repeat(50_000)}${']'.repeat(50_000)}`)],
  },
};

const TIMES: Cases = {
  'a cron that never fires': { cron: '* * * 31 2,4,6,9,11 *', timezone: 'America/New_York' },
  'a cron of 200 characters': { cron: `${fill('0-59,', 180)}0 * * 29 2 1#5` },
  'a rare cron': { cron: '59 59 23 * 2 1#5', timezone: 'Australia/Lord_Howe' },
};

function mapCases<Value>(cases: Record<string, Value>, toFields: (value: Value) => object): Cases {
  return Object.fromEntries(Object.entries(cases).map(([what, value]) => [what, toFields(value)]));
}

/** Lists the bodies that pass their schema, or nearly, and then cause costly work. */
export function listWorkBodies(repoUrl: string): CostlyBody[] {
  const list = (route: Route, cases: Cases, isValid = false): CostlyBody[] =>
    Object.entries(cases).map(([what, fields]) => ({
      route,
      what,
      isValid,
      build: () => asJson({ ...createValidBody(route, repoUrl), ...fields }),
    }));
  const task = createValidBody(routes.createTask, repoUrl);
  const inTask = (config: object): object => ({ config });
  const inSchedule = (config: object): object => ({ task: { ...task, config } });
  const servers = times(20, (n) => ({ name: `s${n}`, command: 'true', env: keyed(900, 'x') }));
  return [
    ...list(routes.createTask, mapCases(VALID_CONFIGS, inTask), true),
    ...list(routes.createTask, mapCases(OTHER_CONFIGS, inTask)),
    ...[routes.createSchedule, routes.changeSchedule].flatMap((route) => [
      ...list(route, mapCases(VALID_CONFIGS, inSchedule), true),
      ...list(route, { ...mapCases(OTHER_CONFIGS, inSchedule), ...TIMES }),
    ]),
    ...[routes.createWorkflow, routes.replaceWorkflow].flatMap((route) => [
      ...list(route, VALID_WORKFLOWS, true),
      ...list(route, OTHER_WORKFLOWS),
    ]),
    ...list(
      routes.createTrigger,
      mapCases(TEMPLATES, (k0) => ({ params: { k0 } })),
    ),
    ...list(routes.runWorkflow, { '19,000 parameters': { params: keyed(19_000, fill('x', 40)) } }),
    ...list(
      routes.runWorkflow,
      { 'a long parameter': { params: { k0: fill('€', 340 * KB) } } },
      true,
    ),
    ...list(routes.createProfile, { '18,000 variables': { mcp_servers: servers } }),
    ...list(routes.createMcpServer, { '19,000 variables': { env: keyed(19_000, 'x') } }),
    ...list(routes.createToken, { '19,000 wrong scopes': { scopes: times(19_000, String) } }),
  ];
}
