import { hasChanges } from '@codeforge/contract';
import { isAtRest, type ReviewResult, type Task } from '@codeforge/contract/client';
import { useMemo, type ReactNode } from 'react';
import { useRead } from '../session/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { ExternalLink } from '../ui/external-link.tsx';
import { plural } from '../ui/format.ts';
import { Empty, Loaded } from '../ui/page.tsx';
import { Prose } from '../ui/prose.tsx';
import { FileView } from './file-view.tsx';
import { FindingView } from './finding-view.tsx';
import { layOutDiff, type FileLayout } from './lay-out-diff.ts';

/** Files start expanded as long as their lines fit in this total. */
const OPEN_LINES = 2000;

function chooseOpen(files: FileLayout[]): Set<FileLayout> {
  const open = new Set<FileLayout>();
  let left = OPEN_LINES;
  for (const file of files) {
    if (file.lines.length > left) continue;
    left -= file.lines.length;
    open.add(file);
  }
  return open;
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/x-diff' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

function ReviewSummary({ review, url }: { review: ReviewResult; url?: string }): ReactNode {
  return (
    <section className="card stack" aria-label="Review">
      <div className="row">
        <h2>Review</h2>
        <Badge of={review.parse_failed ? 'failed' : review.verdict} />
        <span className="muted small">
          {review.score > 0 && `${review.score} of 10 · `}
          {plural(review.issues.length, 'finding')} · {review.reviewed_by}
        </span>
        {url && <ExternalLink href={url}>See it on the forge</ExternalLink>}
      </div>
      <Prose text={review.summary} />
    </section>
  );
}

export function Changes({ task, isOutdated }: { task: Task; isOutdated: boolean }): ReactNode {
  const { id, review_result: review, changes_summary: changes, iterations } = task;
  const isChanged = hasChanges(changes ?? null);
  const query = useRead(
    ['diff', id, iterations?.filter(({ ended_at }) => ended_at).length],
    (client) => client.getDiff({ params: { taskID: id } }),
    { isEnabled: isChanged },
  );
  const patch = isChanged ? query.data : undefined;
  const issues = review?.issues;
  const { files, elsewhere } = useMemo(
    () => layOutDiff(patch ?? '', isOutdated ? [] : (issues ?? [])),
    [patch, issues, isOutdated],
  );
  const apart = isOutdated ? (issues ?? []) : elsewhere;
  const open = chooseOpen(files);

  if (!isChanged && !review)
    return isAtRest(task.status) ? (
      <Empty title="No file was changed">The transcript has what the agent did and said.</Empty>
    ) : (
      <Empty title="No changes yet">They appear here when the agent has finished.</Empty>
    );
  return (
    <>
      {review && <ReviewSummary review={review} url={task.review_url} />}
      {review && isOutdated && (
        <Callout tone="warn">
          This review is older than the last follow-up, so its findings are listed below the diff.
          Choose Review for a new one.
        </Callout>
      )}
      {isChanged && (
        <Loaded query={query}>
          {(text) => (
            <>
              <div className="row spread">
                <h2>{plural(files.length, 'file')} changed</h2>
                {/* Bytes that are not UTF-8 were replaced on reading, and such a patch would not apply. */}
                {!text.includes('\uFFFD') && (
                  <button className="quiet" onClick={() => download(`${id}.patch`, text)}>
                    Download the patch
                  </button>
                )}
              </div>
              {files.map((file, index) => (
                <FileView key={`${index} ${file.path}`} file={file} startsOpen={open.has(file)} />
              ))}
            </>
          )}
        </Loaded>
      )}
      {apart.length > 0 && !query.isLoading && (
        <>
          <h2>{files.length > 0 && !isOutdated ? 'Findings outside these lines' : 'Findings'}</h2>
          {apart.map((finding, index) => (
            <FindingView key={index} finding={finding} isApart />
          ))}
        </>
      )}
    </>
  );
}
