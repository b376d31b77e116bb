import { findRemnants, type Leftover, type RemnantTask } from '../services/book/remnant-task.ts';
import { outcomeOf, type Outcome } from '../services/outcome.ts';

export default function handle(task: RemnantTask): Promise<Outcome<Leftover[]>> {
  return outcomeOf(() => findRemnants(task));
}
