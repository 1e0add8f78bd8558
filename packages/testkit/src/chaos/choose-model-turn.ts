import { pause } from '@codeforge/runtime';
import type { ModelRequest, Turn } from '../model/turn.ts';
import { processesMentioning } from '../processes.ts';
import { sampleReview } from '../sample-review.ts';
import { waitFor } from '../wait-for.ts';
import { markerOf, type Item } from './item.ts';

export const NOTES_FILE = 'notes.txt';
export const FINDINGS = [
  { file: 'app.js', line: 5, description: 'The first fault.' },
  { file: 'app.js', line: 25, description: 'Quite another matter.' },
];

/**
 * Varying this delay spreads the faults over the steps between the model's answer and its being
 * stored.
 */
const answerDelayMs = ({ number }: Item): number => (number * 37) % 150;

/**
 * Starts a command that would outlast the run, and injects the fault while the command is running.
 */
function hang(item: Item): Turn {
  const mark = `hanging-${process.pid}-${item.number}.`;
  waitFor("the agent's command", () => processesMentioning(mark).length > 0).then(
    () => item.reach("in the agent's command"),
    () => undefined,
  );
  return { shell: `sh -c 'sleep 3600; : ${mark}'` };
}

/**
 * The reply depends only on the request's content, so attempts at any item may arrive in any order.
 */
export function chooseModelTurn(items: Item[], { text }: ModelRequest): Turn {
  const marks = [...text.matchAll(/item-(\d+)-round-(\d+)/g)];
  const item = items[Number(marks[0]?.[1])];
  if (!item) return { error: { status: 400, message: 'the request names no item' } };
  const round = Math.max(...marks.map((mark) => Number(mark[2])));
  const write = `echo ${markerOf(item, round)}`;
  const isFirstTurn = !text.includes(write) && !text.includes('hanging-');
  item.modelRequests.push({ round, atMs: Date.now(), isFirstTurn });
  const after = item.reach("in the model's turn");
  if (item.kind !== 'review' && !text.includes(write)) {
    const shouldHang = isFirstTurn && item.isAwaiting("in the agent's command");
    return shouldHang ? hang(item) : { shell: `${write} >> ${NOTES_FILE}`, after };
  }
  void after.then(() => pause(answerDelayMs(item))).then(() => item.reach('as the agent answers'));
  return item.kind === 'review'
    ? { structured: sampleReview(...FINDINGS), after }
    : { text: 'Done.', after };
}
