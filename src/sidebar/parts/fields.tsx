// The basic form controls. Each has its label above it, or beside it for a radio button or a checkbox.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

interface MessageProps {
  readonly id: string;
  readonly hint?: string;
  /** What is wrong with the value. It is shown in place of the hint. */
  readonly error?: string;
}

/** The line under a field. It is always in the page, because screen readers announce only changes to an existing line. */
export function FieldMessage({ id, hint, error }: MessageProps): JSX.Element {
  return (
    <p id={id} class={error ? 'error-text' : 'hint'} aria-live="polite">
      {error ?? hint}
    </p>
  );
}

interface TextFieldProps extends FieldProps, Omit<MessageProps, 'id'> {
  readonly placeholder?: string;
  onKeyDown?(event: KeyboardEvent): void;
}

export function TextField(props: TextFieldProps): JSX.Element {
  const { label, value, placeholder, hint, error, onChange, onKeyDown } = props;
  const id = useId();
  const messageId = `${id}-message`;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        value={value}
        placeholder={placeholder}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={error !== undefined}
        aria-describedby={messageId}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <FieldMessage id={messageId} hint={hint} error={error} />
    </div>
  );
}

export interface SelectItem {
  readonly value: string;
  readonly label: string;
}

interface SelectFieldProps extends FieldProps {
  readonly items: readonly SelectItem[];
}

export function SelectField({ label, value, items, onChange }: SelectFieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {items.map((item) => (
          <option key={item.value} value={item.value}>
            {item.label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** The last item of a menu, which opens a text field for a value that the menu does not list. */
export interface TypedItem {
  readonly itemLabel: string;
  readonly fieldLabel: string;
  readonly placeholder: string;
  /** The value is this prefix followed by what is typed: `mixed ` and `1918-02-14` give `mixed 1918-02-14`. */
  readonly prefix: string;
}

interface SelectOrTypeFieldProps extends SelectFieldProps {
  readonly typedItem: TypedItem;
  readonly error?: string;
}

/** A menu whose last item opens a text field. That item is the chosen one whenever the value is not in the menu. */
export function SelectOrTypeField(props: SelectOrTypeFieldProps): JSX.Element {
  const { label, value, items, typedItem, error, onChange } = props;
  const { itemLabel, fieldLabel, placeholder, prefix } = typedItem;
  const isTyped = !items.some((item) => item.value === value);
  const typedText = value.slice(prefix.length);
  return (
    <>
      <SelectField
        label={label}
        value={isTyped ? prefix : value}
        items={[...items, { value: prefix, label: itemLabel }]}
        onChange={onChange}
      />
      {isTyped && (
        <TextField
          label={fieldLabel}
          value={typedText}
          placeholder={placeholder}
          error={typedText ? error : undefined}
          onChange={(text) => onChange(prefix + text)}
        />
      )}
    </>
  );
}

interface ChoiceFieldProps {
  /** The name that the radio buttons of one group share. Without it, the control is a checkbox. */
  readonly group?: string;
  readonly checked: boolean;
  readonly children: ComponentChildren;
  onChange(checked: boolean): void;
}

/** A radio button or a checkbox, with its label. */
export function ChoiceField({ group, checked, children, onChange }: ChoiceFieldProps): JSX.Element {
  const attributes = {
    checked,
    onChange: (event: Event) => onChange((event.target as HTMLInputElement).checked),
  };
  return (
    <label class="choice">
      {group ? <input type="radio" name={group} {...attributes} /> : <input type="checkbox" {...attributes} />}
      <span>{children}</span>
    </label>
  );
}
