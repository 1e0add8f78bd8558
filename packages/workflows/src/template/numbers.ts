import { stripVTControlCharacters } from 'node:util';
import { truncate } from '@codeforge/runtime/basics';
import { findNumber, templateError, toText } from './values.ts';

const MAX_COUNT = 200;

export function toNumber(value: unknown): number {
  const number = findNumber(value);
  if (number === undefined) throw templateError(`"${truncate(toText(value), 40)}" is not a number`);
  return number;
}

/**
 * Reads the number on the output's last line. A number elsewhere could be a line number in a stack
 * trace.
 */
export function readLastLineNumber(output: string): number {
  const line = stripVTControlCharacters(output).trim().split('\n').at(-1) ?? '';
  const figure = findNumber(line);
  if (figure !== undefined && Number.isFinite(figure)) return figure;
  throw templateError(
    `the last line must be a number and nothing else, and is "${truncate(line, 80, '…')}"`,
  );
}

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const [low, high] = [sorted[Math.floor(middle)], sorted[Math.ceil(middle)]];
  if (low === undefined || high === undefined) throw templateError('an empty list has no median');
  return (low + high) / 2;
}

export function countTo(count: number): number[] {
  if (!Number.isInteger(count) || count < 0 || count > MAX_COUNT)
    throw templateError(`${count} is not a whole number from 0 to ${MAX_COUNT}`);
  return Array.from({ length: count }, (_, index) => index + 1);
}
