import { readFileSync } from 'node:fs';
import { CHECKOUT, runSql } from '@codeforge/testkit';
import { z } from 'zod';
import { releasePath } from '../releases.ts';
import { createInstallation, type Installation } from './installation.ts';
import { fillHosts, shiftTimes } from './relocate.ts';
import { restoreForge } from './saved-forge.ts';

const Named = z.record(z.string(), z.string());
const Release = z.object({
  recordedAt: z.coerce.date(),
  encryptionKey: z.string(),
  tokens: Named,
  tasks: Named,
  runs: Named,
});
const Forges = z.object({ github: z.unknown(), gitlab: z.unknown() });
const Answers = z.array(z.object({ team: z.string(), path: z.string(), body: z.unknown() }));

export interface RestoredRelease extends Installation, z.infer<typeof Release> {
  /** What the release's gateway answered just before the dump was made. */
  answers: z.infer<typeof Answers>;
}

/** The database and the forges as a release left them, ready for this checkout's processes. */
export async function restoreRelease(name: string): Promise<RestoredRelease> {
  const read = (file: string): string => readFileSync(releasePath(name, file), 'utf8');
  const release = Release.parse(JSON.parse(read('release.json')));
  const installation = await createInstallation(CHECKOUT, release.encryptionKey);
  const now = new Date();
  const load = (file: string): string =>
    shiftTimes(fillHosts(read(file), installation.hosts), release.recordedAt, now);
  try {
    await runSql(installation.databaseUrl, load('database.sql'));
    const forges = Forges.parse(JSON.parse(load('forges.json')));
    restoreForge(installation.github, forges.github);
    restoreForge(installation.gitlab, forges.gitlab);
    const answers = Answers.parse(JSON.parse(load('answers.json')));
    return { ...installation, ...release, answers };
  } catch (error) {
    await installation.close();
    throw error;
  }
}
