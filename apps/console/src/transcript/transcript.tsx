import { isAtRest, type Task } from '@codeforge/contract/client';
import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { VList, type VListHandle } from 'virtua';
import { Callout } from '../ui/callout.tsx';
import { formatCount, plural } from '../ui/format.ts';
import { EntryView, promptOf } from './entry-view.tsx';
import type { Entry } from './fold-events.ts';
import type { TranscriptState } from './use-transcript.ts';

/** A scroll position within this distance of the end counts as the end. */
const END_PX = 40;

function containsText(entry: Entry, task: Task, needle: string): boolean {
  const text = entry.kind === 'prompt' ? promptOf(task, entry.iteration) : entry.text;
  const result = entry.kind === 'tool' ? entry.result : undefined;
  return [text, result].some((each) => each?.toLowerCase().includes(needle));
}

/** Only the visible entries are in the DOM, so the transcript needs its own search box. */
export function Transcript({ task, state }: { task: Task; state: TranscriptState }): ReactNode {
  const { entries, count, hasEnded, problem } = state;
  const list = useRef<VListHandle>(null);
  const lastOffset = useRef(0);
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const [isFollowing, setFollowing] = useState(true);
  const needle = useDeferredValue(search.trim().toLowerCase());
  const shown = useMemo(
    () => (needle ? entries.filter((entry) => containsText(entry, task, needle)) : entries),
    [entries, task, needle],
  );

  useEffect(() => {
    if (isFollowing && shown.length > 0)
      list.current?.scrollToIndex(shown.length - 1, { align: 'end' });
  }, [isFollowing, shown]);

  function onScroll(offset: number): void {
    if (!list.current) return;
    const { scrollSize, viewportSize } = list.current;
    // New entries also move the end away, so only scrolling up stops the auto-scroll.
    if (scrollSize - viewportSize - offset < END_PX) setFollowing(true);
    else if (offset < lastOffset.current - END_PX) setFollowing(false);
    else if (offset < lastOffset.current) return;
    lastOffset.current = offset;
  }

  /** The list repeats a scroll to the end while it measures entries, which would undo the browser's own. */
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Home') return;
    setFollowing(false);
    list.current?.scrollToIndex(0);
  }

  function toggle(index: number): void {
    const next = new Set(opened);
    if (!next.delete(index)) next.add(index);
    setOpened(next);
    setFollowing(false);
  }

  return (
    <section className="transcript" aria-label="Transcript">
      <div className="row spread transcript-bar">
        <input
          type="search"
          aria-label="Search the transcript"
          placeholder="Search the transcript"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <div className="row">
          {!isFollowing && (
            <button className="quiet" onClick={() => setFollowing(true)}>
              Go to the end
            </button>
          )}
          <span className="muted small">
            {needle ? `${formatCount(shown.length)} found` : plural(count, 'event')}
          </span>
          {!isAtRest(task.status) && !problem && <span className="badge busy">Live</span>}
        </div>
      </div>
      {problem && <Callout tone="warn">{problem}</Callout>}
      {hasEnded && count === 0 && (
        <Callout tone="plain">The events have expired. The result is under Details.</Callout>
      )}
      <div className="entries">
        <VList
          ref={list}
          data={shown}
          onScroll={onScroll}
          onKeyDown={onKeyDown}
          tabIndex={0}
          role="group"
          aria-label="Events"
        >
          {(entry) => (
            <div key={entry.index} className="entry">
              <EntryView
                entry={entry}
                task={task}
                isOpen={opened.has(entry.index)}
                onToggle={() => toggle(entry.index)}
              />
            </div>
          )}
        </VList>
      </div>
    </section>
  );
}
