import winston from 'winston';
import type { Config } from './config/schema.ts';
import { CodeForgeError, causeChain, describeError } from './errors.ts';

import type { Mask } from './secrets.ts';

/** winston stores the formatted line under this symbol. */
const RENDERED = Symbol.for('message');

type Fields = Record<string, unknown>;

/** The text of a line is fixed and its values are fields. A field named `error` takes any error. */
export interface Logger {
  debug(message: string, fields?: Fields): void;
  info(message: string, fields?: Fields): void;
  warn(message: string, fields?: Fields): void;
  error(message: string, fields?: Fields): void;
  child(fields: Fields): Logger;
}

const describeErrors = winston.format((line) => {
  if (line.error === undefined) return line;
  const isUnexpected = line.level === 'error' && !(line.error instanceof CodeForgeError);
  const stack = isUnexpected ? causeChain(line.error).at(-1)?.stack : undefined;
  return Object.assign(line, { error: describeError(line.error), stack });
});

const asText = winston.format.printf(({ timestamp, level, message, ...fields }) => {
  const pairs = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return [timestamp, level.padEnd(5), message, ...pairs].join(' ');
});

/** Logs go to standard error, so that standard output holds only a command's result. */
export function createLogger(
  { level, format }: Config['logging'],
  mask: Mask = (text) => text,
): Logger {
  const maskLine = winston.format((line) =>
    Object.assign(line, { [RENDERED]: mask(String(line[RENDERED])) }),
  );
  const isText = format === 'auto' ? process.stderr.isTTY : format === 'text';
  return winston.createLogger({
    level,
    silent: level === 'silent',
    format: winston.format.combine(
      describeErrors(),
      winston.format.timestamp(),
      isText ? asText : winston.format.json({ deterministic: false }),
      maskLine(),
    ),
    transports: [new winston.transports.Stream({ stream: process.stderr })],
  });
}
