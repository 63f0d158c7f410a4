import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from '../controls/icon.tsx';
import { t } from '../locale/messages.ts';
import { plannerAddress, type TripDraft } from '../planner/trip-draft.ts';

interface Undo {
  /** Makes a change, and offers to take it back. */
  change(changed: TripDraft, what: string): void;
  offer: JSX.Element | null;
}

export function useUndo(draft: TripDraft, onChange: (draft: TripDraft) => void): Undo {
  const [last, setLast] = useState<{ before: TripDraft; after: TripDraft; what: string } | null>(null);
  // The draft on screen is still the one before while the new plan loads, and if that fails.
  const isCurrent =
    last && [last.before, last.after].some((each) => plannerAddress(each) === plannerAddress(draft));

  function takeBack(before: TripDraft): void {
    setLast(null);
    onChange(before);
  }

  return {
    change(after, what) {
      setLast({ before: draft, after, what });
      onChange(after);
    },
    offer: isCurrent ? (
      <p role="status" class="undo">
        <span class="grow">{last.what}</span>
        <button type="button" onClick={() => takeBack(last.before)}>
          {t('action.undo')}
        </button>
        <IconButton name="close" label={t('action.close')} onClick={() => setLast(null)} />
      </p>
    ) : null,
  };
}
