import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { api } from '../api/client.ts';

interface Props {
  label: string;
  value: string;
  onInput(text: string): void;
  onPick?(place: string): void;
}

const PAUSE_MS = 120;

function useSuggestions(text: string | null): string[] {
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    if (!text?.trim()) return setNames([]);
    const abort = new AbortController();
    const timer = setTimeout(async () => {
      // Suggestions are only a help: any text can still be sent without them.
      const answer = await api
        .GET('/api/v1/places', { params: { query: { q: text, limit: 6 } }, signal: abort.signal })
        .catch(() => undefined);
      if (!abort.signal.aborted)
        setNames([...new Set(answer?.data?.data.map(({ attributes }) => attributes.name))]);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [text]);
  return names;
}

/** A text box with suggestions, after the ARIA combobox pattern. */
export function PlaceInput({ label, value, onInput, onPick = onInput }: Props): JSX.Element {
  const id = useId();
  const [isTyping, setIsTyping] = useState(false);
  const [active, setActive] = useState(-1);
  const names = useSuggestions(isTyping ? value : null);
  const isOpen = isTyping && names.length > 0;

  function pick(name: string): void {
    setIsTyping(false);
    onPick(name);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = isOpen && event.key === 'Enter' ? names[active] : undefined;
    if (step && isOpen) setActive((Math.max(active, step > 0 ? -1 : 0) + step + names.length) % names.length);
    else if (chosen) pick(chosen);
    else if (event.key === 'Escape' || event.key === 'Enter') setIsTyping(false);
    if ((step && isOpen) || chosen) event.preventDefault();
  }

  return (
    <div class="field place">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        role="combobox"
        autocomplete="off"
        placeholder="Town, address or postcode"
        required
        maxLength={200}
        value={value}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={`${id}-list`}
        aria-activedescendant={isOpen && names[active] ? `${id}-${active}` : undefined}
        onInput={(event) => {
          setIsTyping(true);
          setActive(-1);
          onInput(event.currentTarget.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setIsTyping(false)}
      />
      <div id={`${id}-list`} role="listbox" aria-label="Suggestions" hidden={!isOpen}>
        {names.map((name, index) => (
          <div
            key={name}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => {
              // Keeps the focus in the text box, whose blur would close the list first.
              event.preventDefault();
              pick(name);
            }}
          >
            {name}
          </div>
        ))}
      </div>
    </div>
  );
}
