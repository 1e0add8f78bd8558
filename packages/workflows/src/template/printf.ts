import { toNumber } from './numbers.ts';
import { isTrue, templateError, toText } from './values.ts';

const VERB = /%([-+ 0#]*)(\d{0,3})(?:\.(\d{0,2}))?([^]?)/g;
const RADIXES: Record<string, number> = { d: 10, x: 16, X: 16, o: 8, b: 2 };

/** An id may have more digits than a number holds, so text is read as a big integer. */
function toInteger(value: unknown): bigint {
  const text = toText(value).trim();
  if (/^-?\d+$/.test(text)) return BigInt(text);
  if (Number.isInteger(toNumber(value))) return BigInt(toNumber(value));
  throw templateError(`printf needs a whole number, and has ${toNumber(value)}; use %.0f`);
}

function formatNumber(verb: string, value: unknown, precision: number | undefined): string {
  if (verb === 'f' || verb === 'F') return toNumber(value).toFixed(precision ?? 6);
  if (verb === 'e')
    return toNumber(value)
      .toExponential(precision ?? 6)
      .replace(/(e.)(\d)$/, '$10$2');
  if (verb === 'g') return String(Number(toNumber(value).toPrecision(precision || undefined)));
  const radix = RADIXES[verb];
  if (!radix) throw templateError(`printf does not know %${verb}`);
  const digits = toInteger(value)
    .toString(radix)
    .replace(/\w+/, (all) => all.padStart(precision ?? 0, '0'));
  return verb === 'X' ? digits.toUpperCase() : digits;
}

function formatText(
  verb: string,
  value: unknown,
  precision: number | undefined,
): string | undefined {
  if (verb === 't') return String(isTrue(value));
  if (!'svq'.includes(verb)) return undefined;
  const text =
    precision === undefined
      ? toText(value)
      : Array.from(toText(value)).slice(0, precision).join('');
  return verb === 'q' ? JSON.stringify(text) : text;
}

/** Formats as Go's `fmt.Sprintf` does, but takes text for a number, and throws where Go prints `%!`. */
export function printf(format: unknown, ...values: unknown[]): string {
  const text = toText(format).replaceAll(
    VERB,
    (_, flags: string, width: string, digits: string | undefined, verb: string) => {
      if (verb === '%') return '%';
      if (!verb || values.length === 0)
        throw templateError('printf has a % too many; write it as %%');
      const [value, precision] = [
        values.shift(),
        digits === undefined ? undefined : Number(digits),
      ];
      const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
      const word = formatText(verb, value, precision);
      const whole = word ?? formatNumber(verb, value, precision).replace(/^(?!-)/, plus);
      if (flags.includes('-')) return whole.padEnd(Number(width));
      if (!flags.includes('0')) return whole.padStart(Number(width));
      const sign = word === undefined ? (/^[-+ ]/.exec(whole)?.[0] ?? '') : '';
      return sign + whole.slice(sign.length).padStart(Number(width) - sign.length, '0');
    },
  );
  if (values.length > 0) throw templateError('printf has more values than its format has places');
  return text;
}
