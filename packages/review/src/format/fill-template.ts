import { truncate } from '@codeforge/runtime';

/** With the longest description and its evidence, this stays under GitHub's 65,536 characters. */
const MAX_TEMPLATE_CHARACTERS = 8000;
const FENCE = /^ {0,3}(`{3,}|~{3,})/;
const HEADING = /^ {0,3}#{1,6}[ \t]+\S|^\*\*[^*]+\*\*:?\s*$/;
const UNDERLINE = /^(={3,}|-{3,})\s*$/;

/** The headings under which a description fits, best first. */
const CHANGES_HEADINGS = [
  /^\W*(proposed |list of |summary of )?changes( made)?\W*$|\bwhat('s| has| was)? changed/i,
  /descri|summary|overview|^\W*what\b(?! (type|kind))|purpose|\babout\b/i,
];
const TESTING_HEADINGS = [/\btest(s|ed|ing)?\b|verif|validat|\bQA\b/i];

interface Section {
  heading: string;
  /** The offset at which the section's text ends, before any blank lines. */
  end: number;
}

/** Lists the sections. A heading in a code block or a comment begins none. */
function listSections(markdown: string): Section[] {
  const sections: Section[] = [];
  const lines = markdown.split('\n');
  let [offset, closer] = [0, ''];
  for (const [index, line] of lines.entries()) {
    const isUnderlined = /^\w/.test(line) && UNDERLINE.test(lines[index + 1] ?? '');
    if (!closer && (HEADING.test(line) || isUnderlined)) sections.push({ heading: line, end: 0 });
    if (closer) closer = line.includes(closer) ? '' : closer;
    else
      closer =
        FENCE.exec(line)?.[1] ?? (line.lastIndexOf('<!--') > line.lastIndexOf('-->') ? '-->' : '');
    const current = sections.at(-1);
    const isMarker = line.startsWith('<!-- codeforge:description:');
    if (current && !closer && line.trim() && !isMarker)
      current.end = offset + line.trimEnd().length;
    offset += line.length + 1;
  }
  return sections.filter(({ end }) => end > 0);
}

function findSectionEnd(markdown: string, headings: RegExp[]): number | undefined {
  const sections = listSections(markdown);
  return headings.flatMap((wanted) => sections.filter(({ heading }) => wanted.test(heading)))[0]
    ?.end;
}

/** Returns the offset at which a description's section about testing ends, if it has one. */
export function findTestingEnd(description: string): number | undefined {
  return findSectionEnd(description, TESTING_HEADINGS);
}

/** Of a template that is too long, only the headings are kept. */
function fit(template: string): string {
  if (template.length <= MAX_TEMPLATE_CHARACTERS) return template;
  const headings = listSections(template).map(({ heading }) => heading);
  return truncate(headings.join('\n\n'), MAX_TEMPLATE_CHARACTERS);
}

/**
 * Puts a text under the template's fitting heading, or else above the template, with `heading`. All
 * of the template stays, and no box is ticked.
 */
export function fillTemplate(template: string, text: string, heading?: string): string {
  const form = fit(template.replaceAll('\r', '').trim());
  const end = findSectionEnd(form, CHANGES_HEADINGS);
  if (end === undefined) return [heading, text, form].filter(Boolean).join('\n\n');
  return `${form.slice(0, end)}\n\n${text}${form.slice(end)}`;
}
