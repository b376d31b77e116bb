import { portion, type Budget } from '../budget.ts';
import { areaOf, type Board } from '../grid/board.ts';
import type { Search } from './search.ts';
import { Shortener, stripOf } from './strip.ts';
import type { MoveStyle } from './tuning.ts';

/** The boards whose length counts: every roll, and the last of all. */
function openEnded(boards: readonly Board[]): Board[] {
  return boards.filter(
    (board) => board.items.length > 0 && (board.site.stock.kind === 'roll' || board === boards.at(-1)),
  );
}

/** Shortens each board whose length counts, by itself, giving each a share of the budget by its parts' area. */
export function shortenBoards(search: Search, how: 'explore' | 'finish', style: MoveStyle, budget: Budget): void {
  const { grid, incumbent, separator, random } = search;
  separator.mover.style = style;
  const areas = openEnded(incumbent.boards(grid)).map(({ items }) => areaOf(items));
  for (const [place, area] of areas.entries()) {
    const share = portion(budget, area / areas.slice(place).reduce((sum, later) => sum + later));
    const shortener = new Shortener(separator, random);
    while (share.remains()) {
      const boards = incumbent.boards(grid);
      const board = openEnded(boards).at(place);
      if (!board) break;
      const turn = incumbent.untilOvertaken(share, grid);
      const others = boards.filter((other) => other !== board);
      for (let strip = shortener[how](stripOf(board), turn); strip; strip = shortener[how](strip, turn)) {
        incumbent.submit([...others, strip.board], grid);
      }
      if (turn.remains()) break;
    }
  }
}
