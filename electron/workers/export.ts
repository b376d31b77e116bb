import { render, type Rendered } from '../services/exports/render.ts';
import type { ExportRequest } from '../services/exports/request.ts';
import { outcomeOf, type Outcome } from '../services/outcome.ts';

export default function handle(request: ExportRequest): Promise<Outcome<Rendered>> {
  return outcomeOf(() => render(request));
}
