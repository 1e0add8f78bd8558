import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { API, SymbolFlags, type Checker, type Symbol, type Type } from 'typescript/sync';
import { z } from 'zod';
import { child, hasType, hasValue } from './items.ts';

const Manifest = z.object({ exports: z.record(z.string(), z.string()) });

/** The source file behind each library that the package exports, by the name that users import. */
function findLibraries(checkout: string): [name: string, file: string][] {
  const manifest = Manifest.parse(JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')));
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.startsWith('./dist/'))
    .map(([subpath, target]) => [
      join('codeforge', subpath),
      join(checkout, target.replace('./dist/', '').replace(/\.js$/, '.ts')),
    ]);
}

/** One level deep: the words of a union, or the names of an object's members. */
function listMembers(checker: Checker, item: string, type: Type): string[] {
  if (type.isUnionType()) return type.getTypes().flatMap((one) => listMembers(checker, item, one));
  if (type.isStringLiteralType()) return [hasValue(item, type.value)];
  if (!type.isObjectType() && !type.isIntersectionType()) return [];
  return checker.getPropertiesOfType(type).map(({ name }) => child(item, name));
}

function listExport(checker: Checker, library: string, exported: Symbol): string[] {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & SymbolFlags.Type)) return [];
  const item = child(library, exported.name);
  const members = listMembers(checker, item, checker.getDeclaredTypeOfSymbol(symbol));
  return [hasType(item, 'type'), ...members];
}

/** The values that each library has when it is imported, and the types that the compiler finds in it. */
export async function listExports(checkout: string): Promise<string[]> {
  const compiler = new API({ cwd: checkout });
  try {
    const lines: string[] = [];
    for (const [name, file] of findLibraries(checkout)) {
      const library = `export ${name}`;
      for (const [key, value] of Object.entries(await import(file)))
        lines.push(hasType(child(library, key), typeof value));

      const { program, checker } = compiler
        .createProgram([file], { strict: true, allowImportingTsExtensions: true, noEmit: true })
        .getProject();
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`the compiler finds no module in ${file}`);
      for (const symbol of checker.getExportsOfModule(module))
        lines.push(...listExport(checker, library, symbol));
    }
    return lines;
  } finally {
    compiler.close();
  }
}
