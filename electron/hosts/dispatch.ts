import { z } from 'zod';
import { messageOf, UserError } from '../../engine/model/message.ts';
import { parseInput } from '../../engine/model/parse-input.ts';
import type { CallReply } from '../services/api.ts';
import { describeError } from '../services/log.ts';

const callRequest = z.object({ service: z.string(), call: z.string(), input: z.unknown().optional() });

/** Runs a call that came from a page as JSON text. It never throws: a failure is part of the reply. */
export async function dispatch(services: object, request: unknown, log: (line: string) => void): Promise<CallReply> {
  let name = 'a malformed call';
  try {
    const { service, call, input } = parseInput(callRequest, JSON.parse(parseInput(z.string(), request)));
    name = `${service}.${call}`;
    const run = ownField(ownField(services, service), call);
    if (typeof run !== 'function') throw new Error(`there is no call named ${name}`);
    return { value: await run(input) };
  } catch (error) {
    log(`${name} failed: ${error instanceof UserError ? error.message : describeError(error)}`);
    return { error: messageOf(error) };
  }
}

/** Inherited fields such as `constructor` are no part of the API. */
function ownField(owner: unknown, key: string): unknown {
  return typeof owner === 'object' && owner !== null && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
}
