import type { z } from 'zod';
import { parseInput } from '../../engine/model/parse-input.ts';

/** One call of the API. Its input and output are plain JSON, so that every host can carry them. */
export type Procedure<Input, Output> = (input: Input) => Promise<Output>;

/** Validates the input here, once, for every host. Use `z.void()` for a call without input. */
export function procedure<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: (input: z.output<Schema>) => Output | Promise<Output>,
): Procedure<z.input<Schema>, Output> {
  return async (input) => run(parseInput(schema, input));
}

/** What each service is given. `Events` maps the names of the events that it emits to their JSON payloads. */
export interface ServiceContext<Events = object> {
  /** May not exist yet: a service makes it when it first stores something. */
  readonly dataDirectory: string;
  emit<Name extends keyof Events & string>(name: Name, payload: Events[Name]): void;
  /** For support, not for the operator. */
  log(line: string): void;
}
