import { findFilesNamed } from '../git/find-files.ts';
import type { Git } from '../git/git.ts';
import { readBlobs } from '../git/read-files.ts';

const FILE_NAMES = ['.npmrc', '.yarnrc.yml'];
const MAX_FILES = 100;
const MAX_FILE_BYTES = 64 * 1024;
const MAX_VARIABLES = 50;

/** Some settings want a token and others `user:password` in base64. This passes for both. */
const PLACEHOLDER = Buffer.from('unused:placeholder').toString('base64');

/** A setting of npm's or yarn's that holds a credential, with its value. */
const CREDENTIAL =
  /(?:^|[\s:{,"'])(?:_authToken|_auth|_password|username|email|npmAuthToken|npmAuthIdent)["']?[ \t]*[=:]([^,]*)/gi;
/** The login in a registry's URL. */
const URL_LOGIN = /:\/\/([^\s/@]{1,300})@/g;
/** `${NAME}`, also with npm's `?` or with a default. */
const REFERENCE = /\$\{([a-z_]\w{0,99})(?=[}?:-])/gi;
/** Commands need the real values of these. */
const RESERVED =
  /^(PATH|HOME|TMPDIR|USER|SHELL|PWD|LANG|CI|ENV|BASH_ENV|NODE_OPTIONS|LD_\w+|(HTTPS?|NO)_PROXY)$/i;

/** Lists the variables from which a `.npmrc` or a `.yarnrc.yml` takes credentials. */
export function listCredentialVariables(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*[#;]/.test(line))
    .flatMap((line) => [...line.matchAll(CREDENTIAL), ...line.matchAll(URL_LOGIN)])
    .flatMap(([, value = '']) => Array.from(value.matchAll(REFERENCE), ([, name = '']) => name))
    .filter((name) => !RESERVED.test(name));
}

/**
 * Gives harmless values for the credential variables that a commit's `.npmrc` and `.yarnrc.yml`
 * files name, in any folder. Yarn stops at an unset one, and pnpm may ignore the whole file. The
 * egress proxy puts the real credential in their place. See `searchNames` for `memoFile`.
 */
export async function listPlaceholderVariables(
  git: Git,
  commit: string,
  memoFile?: string,
): Promise<Record<string, string>> {
  const { files } = await findFilesNamed(git, commit, FILE_NAMES, memoFile);
  const small = files.filter(({ bytes }) => bytes <= MAX_FILE_BYTES).slice(0, MAX_FILES);
  const contents = [...(await readBlobs(git, small)).values()];
  const names = new Set(contents.flatMap((bytes) => listCredentialVariables(bytes.toString())));
  return Object.fromEntries([...names].slice(0, MAX_VARIABLES).map((name) => [name, PLACEHOLDER]));
}
