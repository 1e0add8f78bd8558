import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const MAX_YOUNG_BYTES = 16 * 2 ** 20;

/**
 * A service streams a lot of text and keeps little of it. With V8's defaults, that would triple the
 * heap. Call this before the service is loaded, since loading alone makes the heap grow.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=30');
}

/**
 * Lets the young generation grow to 16 MB, so that a busy gateway collects less often. V8's own
 * maximum is 128 MB, and cannot be changed once the process has started.
 */
export function allowSomeGrowth(): void {
  let factor = 1;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const wanted = young && young.space_size <= MAX_YOUNG_BYTES / 2 ? 2 : 1;
    if (wanted !== factor) setFlagsFromString(`--semi-space-growth-factor=${(factor = wanted)}`);
  }).observe({ entryTypes: ['gc'] });
}
