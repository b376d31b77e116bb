/** What every labelled control takes. */
export interface FieldProps {
  label: string;
  /** For a control in a table, whose column names it. The label is still read aloud. */
  hideLabel?: boolean;
  hint?: string;
  error?: string;
  disabled?: boolean;
}

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}
