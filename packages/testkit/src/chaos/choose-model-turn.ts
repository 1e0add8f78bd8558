import { pause } from '@codeforge/runtime';
import type { Turn } from '../model/turn.ts';
import { processesMentioning } from '../processes.ts';
import { sampleReview } from '../sample-review.ts';
import { waitFor } from '../wait-for.ts';
import { markerOf, type Item, type ModelCall } from './item.ts';

export const NOTES_FILE = 'notes.txt';
export const EXTRA_REPO_NAME = 'other';
export const ANSWER = 'Done.';
export const FINDINGS = [
  { file: 'app.js', line: 5, description: 'The first fault.' },
  { file: 'app.js', line: 25, description: 'Quite another matter.' },
];

/** An agent whose edit keeps failing, as on a full disk, must not spin. */
const REPEATED_EDIT_DELAY_MS = 500;

/**
 * Varying this delay spreads the faults over the steps between the model's answer and its being
 * stored.
 */
const answerDelayMs = ({ number }: Item): number => (number * 37) % 150;

/** The command looks before it appends, because a resumed agent cannot know whether it has run. */
function appendMarker(item: Item, round: number): string {
  const marker = markerOf(item, round);
  const files = [NOTES_FILE, ...(item.extraRepo ? [`../${EXTRA_REPO_NAME}/${NOTES_FILE}`] : [])];
  return files
    .map((file) => `grep -qx ${marker} ${file} || echo ${marker} >> ${file}`)
    .join(' && ');
}

/**
 * Makes the edit in a command that then hangs, and injects the fault while the command
 * is running. The files are then ahead of the conversation.
 */
function hang(item: Item, round: number, seconds: number): Turn {
  const mark = `hanging-${process.pid}-${item.number}.`;
  waitFor("the agent's command", () => processesMentioning(mark).length > 0).then(
    () => item.reach("in the agent's command"),
    () => undefined,
  );
  return { shell: `${appendMarker(item, round)}; sh -c 'sleep ${seconds}; : ${mark}'` };
}

/** Gives the model's reply to a call, and reports the moments that the call stands for. */
export function chooseModelTurn(item: Item, call: ModelCall, hangSeconds: number): Turn {
  const { round, turn } = call;
  if (turn === 'hang') return hang(item, round, hangSeconds);
  const inTurn = item.reach("in the model's turn");
  if (turn === 'edit') {
    const isRepeated = item.modelCalls.some(
      (other) => other !== call && other.round === round && other.turn === turn,
    );
    return {
      shell: `${appendMarker(item, round)} && printf 'wrote %s' ${markerOf(item, round)}`,
      after: inTurn,
      delayMs: isRepeated ? REPEATED_EDIT_DELAY_MS : 0,
    };
  }
  const after = Promise.all([
    inTurn,
    item.reach('after a checkpoint'),
    item.reach('before the answer'),
  ]);
  if (item.isAwaiting('as the agent answers'))
    void after
      .then(() => pause(answerDelayMs(item)))
      .then(() => item.reach('as the agent answers'));
  return item.kind === 'review'
    ? { structured: sampleReview(...FINDINGS), after }
    : { text: ANSWER, after };
}
