import type { JSX } from 'preact';

const PATHS = {
  menu: 'M4 7h16M4 12h16M4 17h16',
  swap: 'M8 20V5M4 9l4-4 4 4M16 4v15M12 15l4 4 4-4',
  locate: 'M20 4 4 11l7 2 2 7z',
  close: 'M6 6l12 12M18 6 6 18',
  edit: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  arrow: 'M12 5v14M7 14l5 5 5-5',
};

/** A small drawing beside a label, or inside a button that has one. */
export function Icon({ name, turn = 0 }: { name: keyof typeof PATHS; turn?: number }): JSX.Element {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true" style={{ rotate: `${turn}deg` }}>
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  name,
  label,
  onClick,
}: {
  name: keyof typeof PATHS;
  label: string;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} onClick={onClick}>
      <Icon name={name} />
    </button>
  );
}
