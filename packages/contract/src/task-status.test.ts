import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { TaskStatus, canMove, findStopMove, isAtRest, taskMoves } from './task-status.ts';

const moves = Object.keys(taskMoves);

function walk(tried) {
  const path = ['pending'];
  for (const move of tried) if (canMove(path.at(-1), move)) path.push(taskMoves[move].to);
  return path;
}

const walksOf = (among) =>
  fc.array(fc.constantFrom(...among), { maxLength: 80, size: 'max' }).map(walk);
const AFTER_FAILURE = ['retry', 'retryFollowUp', 'createPrAfterFailure', 'endPrAfterFailure'];
const walks = walksOf(moves.filter((move) => !AFTER_FAILURE.includes(move)));

test('a failed task completes only by running again', async () => {
  // The store ends such a pull request with `endPrAfterFailure`, and never with these two.
  const afterFailure = moves.filter((move) => move !== 'recordPr' && move !== 'abandonPr');
  await fc.assert(
    fc.property(walksOf(afterFailure), (path) => {
      expect(path.join(' ')).not.toMatch(/failed(?: (?!running)\w+)* (completed|pr_created)/);
    }),
  );
});

test('without a retry nothing follows failed, and a task is never pending or cloning a second time', async () => {
  await fc.assert(
    fc.property(walks, (path) => {
      expect(path.slice(0, -1)).not.toContain('failed');
      expect(path.slice(1)).not.toContain('pending');
      expect(path.slice(2)).not.toContain('cloning');
    }),
  );
});

test('finished work fails only after the client has asked for more of the agent', async () => {
  await fc.assert(
    fc.property(walks, (path) => {
      const sinceRest = path.slice(path.findLastIndex((s) => s !== 'failed' && isAtRest(s)) + 1);
      fc.pre(path.includes('completed'));
      expect(!sinceRest.includes('failed') || sinceRest[0] === 'awaiting_instruction').toBe(true);
    }),
  );
});

test('every busy status is one move from rest', () => {
  const stuck = TaskStatus.options.filter(
    (status) =>
      !isAtRest(status) &&
      !moves.some((move) => canMove(status, move) && isAtRest(taskMoves[move].to)),
  );
  expect(stuck).toEqual([]);
});

test('agent work can be stopped, and a stopped review keeps the task completed', () => {
  expect(TaskStatus.options.filter(findStopMove)).toEqual([
    'pending',
    'cloning',
    'running',
    'awaiting_instruction',
    'reviewing',
  ]);
  expect(taskMoves[findStopMove('reviewing')].to).toBe('completed');
});
