import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  title: string;
  narrow?: boolean;
  /** For a page whose content already shows its title. */
  hidesTitle?: boolean;
  children: ComponentChildren;
}

let isFirstPage = true;

export function Page({ title, narrow, hidesTitle, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = `${title} · Sweater Weather`;
  }, [title]);

  // There is no page load, so the focus moves to tell keyboard and screen-reader users that the view changed.
  useEffect(() => {
    if (!isFirstPage && !document.activeElement?.closest('form'))
      heading.current?.focus({ preventScroll: true });
    isFirstPage = false;
  }, []);

  return (
    <div class={narrow ? 'page narrow' : 'page'}>
      <h1 ref={heading} tabIndex={-1} class={hidesTitle ? 'unseen' : undefined}>
        {title}
      </h1>
      {children}
    </div>
  );
}
