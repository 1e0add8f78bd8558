import { describeChecks } from './describe-checks.ts';
import { RUN_CHECKS } from './run-checks.ts';

const spend = (turns) => ({ turns, input: 100 * turns, output: 20 * turns });
const counted = new Map([['repo', { least: spend(2), most: spend(3) }]]);
const booking = (...rows) => ({ spend: { booked: new Map(rows), counted } });

describeChecks(
  'a run',
  RUN_CHECKS,
  {
    stuck: [],
    orphans: [],
    crashes: [],
    violations: [],
    missedFaults: [],
    strays: 0,
    tasks: { stored: 3, judged: 3 },
    ...booking(['repo', spend(3)]),
    outageAnswers: [{ status: 503, ms: 10 }],
    maxOutageAnswerMs: 1000,
    wrongKeyStarts: [{ exitCode: 1, output: 'check encryption.key' }],
  },
  {
    stuck: { 'a task that never ends': { stuck: ['id'] } },
    'orphan process': { 'a command that outlives its worker': { orphans: ['1 sleep'] } },
    crash: { 'a worker that exits by itself': { crashes: ['a worker crashed'] } },
    'a request that a forge would misread': { 'a quick action': { violations: ['/close'] } },
    'a fault that never landed': { 'a miss': { missedFaults: ['kill the worker'] } },
    'requests for no open item': { 'a request after the judgement': { strays: 1 } },
    'tasks in all': { 'a task of no item': { tasks: { stored: 4, judged: 3 } } },
    'the spend table': {
      'too much': booking(['repo', spend(4)]),
      'too little': booking(['repo', spend(1)]),
      'a missing row': booking(),
      'a row of no item': booking(['repo', spend(3)], ['other', spend(1)]),
    },
    'an answer without Postgres': { 'a 500': { outageAnswers: [{ status: 500, ms: 10 }] } },
    'a slow answer without Postgres': { 'a hang': { outageAnswers: [{ status: 503, ms: 1001 }] } },
    'a worker with a wrong key': {
      'one that starts': { wrongKeyStarts: [{ exitCode: null, output: 'encryption.key' }] },
      'one that does not say why': { wrongKeyStarts: [{ exitCode: 1, output: 'error' }] },
    },
  },
);
