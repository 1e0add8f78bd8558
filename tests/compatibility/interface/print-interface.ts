// Prints the interface of this checkout, or of the one that is named.
import { resolve } from 'node:path';
import { CHECKOUT, ownScratch } from '@codeforge/testkit';
import { listInterface } from './list-interface.ts';

await using _scratch = ownScratch('codeforge-interface');
console.log((await listInterface(resolve(process.argv[2] ?? CHECKOUT))).join('\n'));
