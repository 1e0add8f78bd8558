import type { ReactNode } from 'react';
import { sentence } from './format.ts';

export type Tone = 'good' | 'bad' | 'warn' | 'busy' | 'accent' | 'plain';

/**
 * Lists the states of tasks, runs, steps, reviews and deliveries by tone. A state that is not
 * listed is plain.
 */
const TONES: Record<Exclude<Tone, 'plain'>, string[]> = {
  good: ['completed', 'passed', 'approve', 'created', 'accepted', 'active'],
  bad: ['failed', 'critical', 'request_changes'],
  warn: ['major', 'paused'],
  busy: ['cloning', 'running', 'reviewing', 'creating_pr'],
  accent: ['pr_created'],
};

const LABELS = new Map([
  ['pending', 'Queued'],
  ['awaiting_instruction', 'Follow-up queued'],
  ['creating_pr', 'Opening PR'],
  ['pr_created', 'PR opened'],
  ['pr_review', 'PR review'],
  ['approve', 'Approved'],
  ['request_changes', 'Changes requested'],
  ['created', 'Review started'],
  ['deduplicated', 'Repeat'],
  ['ci_failed', 'CI failed'],
]);

/** Turns one of the API's values into a label for people. */
export function labelOf(word: string): string {
  return LABELS.get(word) ?? sentence(word.replaceAll('_', ' '));
}

export function labelsOf(words: readonly string[]): Record<string, string> {
  return Object.fromEntries(words.map((word) => [word, labelOf(word)]));
}

export function Badge({ of }: { of: string }): ReactNode {
  const [tone = 'plain'] = Object.entries(TONES).find(([, words]) => words.includes(of)) ?? [];
  return <span className={`badge ${tone}`}>{labelOf(of)}</span>;
}
