/** What every labelled control takes. */
export interface FieldProps {
  label: string;
  /** For a control in a table, whose column names it. The label is still read aloud. */
  hideLabel?: boolean;
  hint?: string;
  error?: string;
  disabled?: boolean;
}

/** In place of the browser's own words, which follow the system's language and not the operator's. */
export const REQUIRED = { en: 'Fill this in.', es: 'Rellene este campo.' };

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}
