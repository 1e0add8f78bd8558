import type { ErrorCode } from 'yaml';
import { CodeForgeError } from '../errors.ts';
import { TOO_DEEP } from './limits.ts';

/** A mistake in a YAML document. It never quotes the document, which may hold a secret. */
export class YamlError extends CodeForgeError {
  readonly line: number;
  readonly problem: string;

  constructor(line: number, problem: string) {
    super('invalid_input', `line ${line}: ${problem}`);
    this.line = line;
    this.problem = problem;
  }
}

export const NEEDS_QUOTES = 'a value that begins with "!", "&" or "*" needs quotes';
export const TEMPLATE_NEEDS_QUOTES = 'put a value with "{{" in quotes';
export const NO_BREAK_SPACE = 'holds a no-break space (U+00A0); put a space in its place';

const BAD_INDENT = 'the indentation does not fit the lines before it; line it up with its siblings';
const HAS_COLON = 'a value with ": " in it needs quotes; if this is a key, check its indentation';

const PROBLEMS: Partial<Record<ErrorCode, string>> = {
  ALIAS_PROPS: NEEDS_QUOTES,
  BAD_ALIAS: NEEDS_QUOTES,
  BAD_DIRECTIVE: 'a line that begins with "%" needs quotes',
  BAD_DQ_ESCAPE: 'a backslash begins an escape in double quotes; use single quotes, or double it',
  BAD_INDENT: `${BAD_INDENT}, and close any bracket above it`,
  BAD_SCALAR_START: 'a value that begins with "@", "`", "%" or "," needs quotes',
  BLOCK_AS_IMPLICIT_KEY: HAS_COLON,
  BLOCK_IN_FLOW: 'inside brackets, items have commas between them and no "- "; add the commas',
  KEY_OVER_1024_CHARS: HAS_COLON,
  MISSING_CHAR: 'a closing quote or bracket, a comma, a ": " or a "- " is missing; add it',
  MULTILINE_IMPLICIT_KEY:
    'this is neither a "key: value" nor part of the value above; check its colon and its indentation',
  MULTIPLE_ANCHORS: NEEDS_QUOTES,
  MULTIPLE_DOCS: 'a second document begins here; remove the "---"',
  MULTIPLE_TAGS: NEEDS_QUOTES,
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAB_AS_INDENT: 'is indented with a tab; use spaces',
  TAG_RESOLVE_FAILED: NEEDS_QUOTES,
};

/** Matches a line up to where its value begins. */
const BEFORE_VALUE = /^[ -]*(?:[\w.-]+: +)?/;

/** Says in plain words what is wrong with a line that the parser refused, and how to fix it. */
export function explainSyntaxError(code: ErrorCode, line: string): string {
  if (/^[ -]*([\w.]+:)?\u00A0/.test(line)) return NO_BREAK_SPACE;
  const value = line.replace(BEFORE_VALUE, '');
  if (/^[!*]/.test(value)) return NEEDS_QUOTES;
  if (/^[^'"]*\{\{/.test(value)) return TEMPLATE_NEEDS_QUOTES;
  return (
    PROBLEMS[code] ??
    'is not valid YAML here; put the whole value in quotes, or check the indentation'
  );
}
