// Confirms a job, and kills its own process just before the database's Nth change or commit. Prints how many there were.
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { createBookService } from '../../electron/services/book/service.ts';

const [dataDirectory, jobFile, fatalStep] = process.argv.slice(2);
const statement = Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1'));
const { run } = statement;
let steps = 0;
statement.run = function (...values) {
  if (++steps === Number(fatalStep)) process.kill(process.pid, 'SIGKILL');
  // With no room in memory, changes reach the file before the commit, as they do for a large job.
  this.database.exec('PRAGMA cache_size = 1');
  return run.apply(this, values);
};

const book = createBookService({ dataDirectory, emit: () => undefined, log: () => undefined });
await book.stock.confirm({ job: JSON.parse(readFileSync(jobFile, 'utf8')) });
console.log(steps);
await book.close();
