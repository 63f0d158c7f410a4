import type { LinkedRoute } from '@sweater-weather/map-links/map-link';
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { rememberNear } from '../api/near.ts';
import { t } from '../locale/messages.ts';
import { useMapLink } from './use-map-link.ts';
import { type Suggestion, useSuggestions } from './use-suggestions.ts';

interface Props {
  label: string;
  value: string;
  onInput(text: string): void;
  onPick?(place: string, isByEnter: boolean): void;
  /** Takes a link to a whole route. Without it, such a link is refused. */
  onRoute?(route: LinkedRoute): void;
}

/** A text box with suggestions, after the ARIA combobox pattern. The first is selected, so Enter takes it. */
export function PlaceInput({ label, value, onInput, onPick = onInput, onRoute }: Props): JSX.Element {
  const id = useId();
  const [isTyping, setIsTyping] = useState(false);
  const [active, setActive] = useState(0);
  const link = useMapLink(value);
  const refusal = link && link.kind !== 'place' && link.kind !== 'view' ? t(`link.${link.kind}`) : '';
  const { text, places } = useSuggestions(isTyping && !link ? value : null);
  // A name typed in full needs no list, which would cover the next field.
  const isOpen = isTyping && places.length > 0 && places[0]?.name !== value;

  function pick(place: Suggestion, isByEnter: boolean): void {
    setIsTyping(false);
    rememberNear(place);
    onPick(place.name, isByEnter);
  }

  // A link that is being typed is a route before it is finished, so that waits for Enter or the next field.
  useEffect(() => {
    if (link?.kind === 'route' && !isTyping) onRoute?.(link);
  }, [link?.kind, value, isTyping]);

  function onEdit(edited: string): void {
    const isPastedLink = Math.abs(edited.length - value.length) > 1 && edited.includes('/');
    setIsTyping(!isPastedLink);
    setActive(0);
    onInput(edited);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isRoute = event.key === 'Enter' && link?.kind === 'route' && onRoute;
    const step = isOpen && { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // A list for earlier keystrokes may begin with another place, so it counts only if the driver moved in it.
    const chosen = isOpen && event.key === 'Enter' && (text === value || active > 0) && places[active];
    if (step) setActive((active + step + places.length) % places.length);
    else if (chosen) pick(chosen, true);
    else if (event.key === 'Escape' || event.key === 'Enter') setIsTyping(false);
    if (step || chosen || isRoute) event.preventDefault();
  }

  return (
    <div class="field place">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        role="combobox"
        autocomplete="off"
        placeholder={t('form.placeHint')}
        spellcheck={false}
        required
        value={value}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={`${id}-list`}
        aria-activedescendant={isOpen && places[active] ? `${id}-${active}` : undefined}
        aria-describedby={refusal ? `${id}-refusal` : undefined}
        onInput={(event) => onEdit(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => setIsTyping(false)}
      />
      {refusal && (
        <p id={`${id}-refusal`} role="alert" class="notice failure">
          {refusal}
        </p>
      )}
      <div id={`${id}-list`} role="listbox" aria-label={t('form.suggestions')} hidden={!isOpen}>
        {places.map((place, index) => (
          <div
            key={place.name}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={(event) => {
              // Keeps the focus in the text box, whose blur would close the list first.
              event.preventDefault();
              pick(place, false);
            }}
          >
            {place.name}
          </div>
        ))}
      </div>
    </div>
  );
}
