import { dirname, join, relative, sep } from 'node:path';

/**
 * The folders of the worker, from the top down. A file may import from its own folder and from the
 * rows below, so no two folders can import each other. `.` holds the files that start the worker.
 */
const LAYERS = [
  ['.'],
  ['pipeline', 'outbox', 'backlogs', 'upkeep', 'health'],
  ['pipeline/fetch', 'pipeline/prepare', 'pipeline/store', 'workflows'],
  ['kinds', 'workflows/steps'],
  ['kinds/change', 'kinds/review', 'publish'],
  ['verification', 'checkpoints'],
  ['environment'],
  ['agent', 'checkout'],
  ['guidance'],
  ['run', 'repositories'],
  ['core'],
];

const SOURCE = `${join('apps', 'worker', 'src')}${sep}`;

/** Says what is wrong with an import in a file of the worker, if anything is. */
export function findLayerProblem(file: string, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const root = file.slice(0, file.lastIndexOf(SOURCE) + SOURCE.length);
  const folderOf = (path: string): string => relative(root, dirname(path)) || '.';
  const [from, to] = [folderOf(file), folderOf(join(dirname(file), specifier))];
  const layerOf = (folder: string): number => LAYERS.findIndex((row) => row.includes(folder));
  const unknown = [from, to].find((folder) => layerOf(folder) < 0);
  if (unknown)
    return `The folder "${unknown}" has no layer. Add it to scripts/lint/worker-layers.ts.`;
  if (from === to || layerOf(from) < layerOf(to)) return undefined;
  return `"${from}" may import only from lower layers, and "${to}" is not one. See scripts/lint/worker-layers.ts.`;
}
