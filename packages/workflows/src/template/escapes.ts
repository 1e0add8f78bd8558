import { tryParseJson, withoutMentions } from '@codeforge/runtime';
import type { Escape } from './render.ts';
import { templateError } from './values.ts';

const IN_HOST = /^[a-z]+:\/\/[^/?#]*$/i;

/** No escape keeps a URL parser from taking two dots for the folder above. */
function encodeSegment(text: string): string {
  if (/^\.\.?$/.test(text)) throw templateError('a value in a URL may not be "." or ".."');
  return encodeURIComponent(text.toWellFormed());
}

export const inPath: Escape = ({ text, from }) => {
  if (from === 'repoPath') return text;
  return encodeSegment(from === 'urlEncode' ? decodeURIComponent(text) : text);
};

/** A value that a URL begins with is its base. Any other cannot leave its own part of the URL. */
export const inUrl: Escape = (insertion) => {
  const { text, before } = insertion;
  if (before === '') return text.trim().replace(/^([a-z]+:\/\/[^/]+)\/$/i, '$1');
  if (!IN_HOST.test(before)) return inPath(insertion);
  // After a whole host name, a value could only turn it into another.
  if (/^[\w.:[\]-]*$/.test(text) && /[/.:-]$/.test(before)) return text;
  throw templateError("a value stands in the URL's host; put a slash before it");
};

export const inHeader: Escape = ({ text }) => {
  if (/^[\t -~]*$/.test(text)) return text;
  throw templateError('a value for a header holds a line break or a character outside ASCII');
};

/** Between quotes a value is part of that string, and elsewhere it is one JSON value. */
export const inJson: Escape = ({ text, before }) => {
  const isInString = before.replaceAll(/\\.|[^"]/gs, '').length % 2 === 1;
  if (isInString) return JSON.stringify(text).slice(1, -1);
  return tryParseJson(text) === undefined ? JSON.stringify(text) : text;
};

/** For a body of no stated type, which is sent as JSON if it turns out to be that. */
export const inJsonOrText: Escape = (insertion) =>
  /^\s*[{[]/.test(insertion.before) ? inJson(insertion) : insertion.text;

export const inForm: Escape = ({ text, from }) =>
  from === 'urlEncode' ? text : encodeURIComponent(text.toWellFormed());

/** With these three escaped, Slack's text can hold no mention and no disguised link. */
export const inSlack: Escape = ({ text }) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const inXml: Escape = (insertion) =>
  inSlack(insertion).replaceAll('"', '&quot;').replaceAll("'", '&apos;');

export const inTitle: Escape = ({ text }) => withoutMentions(text.replaceAll(/\s+/g, ' '));
