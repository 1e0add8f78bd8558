import { isDeepStrictEqual } from 'node:util';
import { decodeDocument } from '@codeforge/runtime/basics';
import { parseDocument, stringify } from 'yaml';

const FORMAT = { lineWidth: 0 };

export const formatSections = (sections: object): string => stringify(sections, FORMAT);

/** Appending keeps every byte. JSON, or a file with an empty section of that name, is written anew. */
function addToText(text: string, sections: object): string {
  const separator = text.trim() === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  const appended = text + separator + formatSections(sections);
  const [document, trial] = [parseDocument(text), parseDocument(appended)];
  const wanted: unknown = { ...document.toJS(), ...sections };
  if (trial.errors.length === 0 && isDeepStrictEqual(trial.toJS(), wanted)) return appended;
  for (const [key, value] of Object.entries(sections))
    document.set(key, document.createNode(value));
  return document.toString(FORMAT);
}

/** Adds top-level sections to a valid YAML file, and keeps its comments and its line endings. */
export function addSections(file: Uint8Array, sections: object): Buffer {
  const text = decodeDocument(file, 'the file');
  const extended = addToText(text.replaceAll('\r\n', '\n'), sections);
  return Buffer.from(text.includes('\r\n') ? extended.replaceAll('\n', '\r\n') : extended);
}
