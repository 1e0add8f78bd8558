import { z } from 'zod';
import type { CommitAccount } from '../forge.ts';

const User = z.object({
  username: z.string(),
  name: z.string().nullish(),
  email: z.string().nullish(),
  commit_email: z.string().nullish(),
  public_email: z.string().nullish(),
});

/** Reads the answer to `GET /user`. The primary address stays private if a commit address is set. */
export function toGitLabCommitAccount(answer: unknown): CommitAccount {
  const user = User.parse(answer);
  const emails = [user.commit_email || user.email, user.public_email].flatMap((email) =>
    email?.includes('@') ? [email] : [],
  );
  return { name: user.name || user.username, emails: [...new Set(emails)] };
}
