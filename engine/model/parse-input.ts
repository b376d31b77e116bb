import type { z } from 'zod';
import { about, messageOf, UserError, type Message } from './message.ts';

const MOST_PROBLEMS_SHOWN = 3;

/** Validates outside data, or throws a UserError that names each field at fault, as in `parts[2].quantity`. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, MOST_PROBLEMS_SHOWN).map((issue) => describe(issue, []));
  throw new UserError({ en: problems.map(({ en }) => en).join('; '), es: problems.map(({ es }) => es).join('; ') });
}

/** The second argument of a zod refinement, in both languages. */
export function problem(en: string, es: string): { message: string; params: { text: Message } } {
  return { message: en, params: { text: { en, es } } };
}

function describe(issue: z.core.$ZodIssue, parent: PropertyKey[]): Message {
  const path = [...parent, ...issue.path];
  if (issue.code === 'invalid_union') {
    // The one alternative of the right type knows more than the union does.
    const isNearMiss = (inner: z.core.$ZodIssue): boolean =>
      inner.path.length > 0 || (inner.code !== 'invalid_type' && inner.code !== 'invalid_value');
    const nearMiss = issue.errors.map(([first]) => first).find(isNearMiss);
    if (nearMiss) return describe(nearMiss, path);
  }
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return field ? about(field.replace(/^\./, ''), explain(issue)) : explain(issue);
}

const TYPE_NAMES: Record<string, Message> = {
  number: { en: 'a number', es: 'un número' },
  int: { en: 'a whole number', es: 'un número entero' },
  string: { en: 'text', es: 'texto' },
  boolean: { en: 'true or false', es: 'true o false' },
  array: { en: 'a list', es: 'una lista' },
  tuple: { en: 'a list', es: 'una lista' },
  object: { en: 'an object', es: 'un objeto' },
};

function explain(issue: z.core.$ZodIssue): Message {
  const mustBe = (en: string, es = en): Message => ({ en: `must be ${en}`, es: `debe ser ${es}` });
  const oneOf = (values: readonly unknown[]): string => values.map((value) => JSON.stringify(value)).join(' | ');
  switch (issue.code) {
    case 'invalid_type': {
      if (issue.input === undefined) return { en: 'is missing', es: 'falta' };
      const name = TYPE_NAMES[issue.expected];
      return name ? mustBe(name.en, name.es) : mustBe(issue.expected);
    }
    case 'too_small':
      if (issue.origin === 'string') return { en: 'is empty or too short', es: 'está vacío o es demasiado corto' };
      if (issue.origin === 'array') {
        return { en: `needs ${issue.minimum} or more entries`, es: `necesita ${issue.minimum} o más elementos` };
      }
      return issue.inclusive
        ? mustBe(`${issue.minimum} or more`, `${issue.minimum} o más`)
        : mustBe(`more than ${issue.minimum}`, `mayor que ${issue.minimum}`);
    case 'too_big':
      return issue.origin === 'string' || issue.origin === 'array'
        ? { en: `is longer than ${issue.maximum}`, es: `supera la longitud de ${issue.maximum}` }
        : mustBe(`${issue.maximum} or less`, `${issue.maximum} o menos`);
    case 'invalid_value':
      return mustBe(oneOf(issue.values));
    case 'invalid_union':
      return mustBe('options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : issue.message);
    case 'custom':
      return issue.params?.text ? messageOf(issue.params) : { en: issue.message, es: issue.message };
    default:
      return { en: issue.message, es: issue.message };
  }
}
