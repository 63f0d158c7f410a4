import type { ComponentChildren, InputHTMLAttributes, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { t } from '../locale/messages.ts';

/** Reads one of a form's fields by name. */
export type ReadField = (name: string) => string;

interface FormProps {
  submit: string;
  look?: 'primary' | 'secondary' | 'danger';
  /** It may give a sentence to show on success. What it throws is shown as the failure. */
  onSubmit(read: ReadField): Promise<unknown>;
  children?: ComponentChildren;
}

export function Form({ submit, look = 'primary', onSubmit, children }: FormProps): JSX.Element {
  const [state, setState] = useState<{ isBusy?: true; failure?: string; success?: string }>({});

  async function send(form: HTMLFormElement): Promise<void> {
    const fields = new FormData(form);
    setState({ isBusy: true });
    try {
      const outcome = await onSubmit((name) => String(fields.get(name) ?? ''));
      for (const input of form.querySelectorAll<HTMLInputElement>('[type=password]')) input.value = '';
      setState(typeof outcome === 'string' ? { success: outcome } : {});
    } catch (error) {
      setState({ failure: (error as Error).message });
    }
  }

  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!state.isBusy) void send(event.currentTarget);
      }}
    >
      {children}
      {state.failure && (
        <p role="alert" class="notice failure">
          {state.failure}
        </p>
      )}
      <button type="submit" class={look} aria-busy={state.isBusy}>
        {submit}
      </button>
      <p role="status" class={state.success ? 'notice' : 'unseen'}>
        {state.isBusy ? t('status.working') : state.success}
      </p>
    </form>
  );
}

export function Field({
  label,
  ...input
}: { label: string } & InputHTMLAttributes<HTMLInputElement>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} {...(input as object)} />
    </div>
  );
}

interface SelectProps<Value> {
  label: string;
  value: Value;
  options: [Value, string][];
  onChange(value: Value): void;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SelectProps<Value>): JSX.Element {
  const id = useId();
  // A shared link can hold a value that is not on offer.
  const offered = options.some(([option]) => option === value) ? options : [...options, [value, value]];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {offered.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A text to copy. Where the clipboard is not allowed, it is selected for the user to copy. */
export function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  const [copied, setCopied] = useState<string>();

  async function copy(button: HTMLButtonElement): Promise<void> {
    button.parentElement?.querySelector('input')?.select();
    await navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => undefined,
    );
  }

  return (
    <div class="row">
      <Field label={label} value={text} readOnly />
      <button type="button" onClick={(event) => copy(event.currentTarget)}>
        {copied === text ? t('action.copied') : t('action.copy')}
      </button>
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(isChecked: boolean): void;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />{' '}
      {label}
    </label>
  );
}
