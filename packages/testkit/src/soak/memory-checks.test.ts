import { describeChecks } from '../chaos/judge/describe-checks.ts';
import { MEMORY_CHECKS } from './memory-checks.ts';

const sampled = (...mbs) => ({
  series: new Map([['worker', mbs.map((mb, index) => ({ done: 1000 * (index + 1), mb }))]]),
});

describeChecks(
  'a soak',
  MEMORY_CHECKS,
  { items: 3000, ...sampled(200, 200, 200) },
  {
    'memory that is not flat': {
      'a steady leak': sampled(200, 230, 260),
      'a process that died': sampled(200, 200),
    },
  },
  { 'growth in the warm-up': sampled(100, 200, 205) },
);
