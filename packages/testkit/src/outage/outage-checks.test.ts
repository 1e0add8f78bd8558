import { describeChecks } from '../chaos/judge/describe-checks.ts';
import { OUTAGE_CHECKS } from './outage-checks.ts';

const ms = (seconds) => seconds * 1000;
const time = (seconds) => new Date(ms(seconds)).toISOString();
const waiting = { reason: 'model', message: 'Overloaded', since: time(1), until: time(60) };
const saying = (said) => ({ waits: new Map([['tasks/1', [{ atMs: ms(50), waiting: said }]]]) });

describeChecks(
  'an outage',
  OUTAGE_CHECKS,
  { refusedRequests: 99, midRunItems: 1, ...saying(waiting) },
  {
    'refused requests': {
      'a hundred': { refusedRequests: 100 },
      'no outage': { refusedRequests: 0 },
    },
    'tasks that were mid-run': { 'an idle cluster': { midRunItems: 0 } },
    'a task that did not say why it waits and until when': {
      silence: saying(undefined),
      'another reason': saying({ ...waiting, reason: 'forge' }),
      'no time': saying({ ...waiting, until: undefined }),
      'a time that has passed': saying({ ...waiting, until: time(40) }),
    },
  },
);
