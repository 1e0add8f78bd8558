// Writes the settings page from the schema, to docs/configuration.md or to the file named as an
// argument.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import {
  describeSettings,
  type SettingDescription,
} from '../packages/runtime/src/config/describe-settings.ts';

const PAGE = join(import.meta.dirname, '../docs/configuration.md');

const INTRODUCTION = `# Configuration

<!-- Generated from the schema. To update it, run: npx node scripts/write-configuration-doc.ts -->

Settings come from three sources. A later one wins.

1. The defaults below.
2. A YAML file: the one that \`CODEFORGE_CONFIG\` names, else \`codeforge.yaml\` in the working folder.
3. The environment. A variable's name is \`CODEFORGE_\` and the key in upper case, with \`__\` for each dot.

In YAML, each dot of a key is one level of nesting. A list is a YAML list in the file, and is
comma-separated in a variable. These two say the same:

\`\`\`yaml
server:
  port: 8000
  cors_origins: [https://a.example.com, https://b.example.com]
\`\`\`

\`\`\`sh
CODEFORGE_SERVER__PORT=8000
CODEFORGE_SERVER__CORS_ORIGINS=https://a.example.com,https://b.example.com
\`\`\`

An empty value counts as unset. A bad value stops the start and names its key. So does an unknown key
in the file; an unknown variable only warns, because Kubernetes injects names such as \`CODEFORGE_PORT\`.
\`NAME\` in a key stands for a name that you choose.

Variables are not expanded in a value. One that holds a placeholder, such as \`\${TOKEN}\`, stops the start, so that
the placeholder never becomes a secret. \`tasks.default_timeout\`, \`tasks.max_timeout\` and \`webhooks.retry_count\` are
[aliases](moving.md#settings) of settings below. [Files and YAML](files.md) says how the file is read, and
\`codeforge validate codeforge.yaml\` checks it.`;

const code = (text: string): string => `\`${text}\``;

function row({ key, variable, takes, fallback, description = '' }: SettingDescription): string {
  const values = Array.isArray(takes) ? takes.map(code).join(', ') : takes;
  const cells = [code(key), values, fallback ? code(fallback) : '', description, code(variable)];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

const sections = Map.groupBy(describeSettings(), ({ key }) =>
  key.includes('.') ? code(key.slice(0, key.indexOf('.'))) : 'General',
);
const tables = [...sections].map(([title, settings]) =>
  [
    `## ${title}\n`,
    '| Key | Takes | Default | Meaning | Variable |',
    '| - | - | - | - | - |',
    ...settings.map(row),
  ].join('\n'),
);
const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
writeFileSync(
  process.argv[2] ?? PAGE,
  await format([INTRODUCTION, ...tables].join('\n\n'), options),
);
