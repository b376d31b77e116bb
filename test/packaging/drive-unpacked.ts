import { existsSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, call, machine, ready } from '../desktop/stand-in-electron.ts';

// Starts an unpacked application on the stand-in for Electron, uses each of its pools, and prints what it saw.

const standIn = import.meta.resolve('../desktop/stand-in-electron.ts');
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });

const folder = process.argv[2];
const { main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
await import(pathToFileURL(join(folder, main)).href);
ready.resolve(undefined);
await new Promise(setImmediate);

// A sheet each, because a job of few layouts is plotted and exported without a worker.
const pieces = `400 300\n12\n${'0,0 390,0 390,200 200,290 0,290\n'.repeat(12)}`;
const imported = await call('imports.read', { files: [{ name: 'pieces.txt', base64: btoa(pieces) }] });
const { result } = await call('nesting.nest', { run: 'packaged', job: imported.job, options: { time: 0, threads: 2 } });
const job = await call('history.record', { job: { ...imported.job, result } });
await call('cutters.preview', { job });
const { files } = await call('exports.render', { job, format: 'pdf' });

const [{ webContents, options }] = machine.windows;
const load = (path) => machine.protocols.get('retazo')(new Request(webContents.url + path));
const page = await load('');
console.log(
  JSON.stringify({
    job,
    history: await call('history.list', {}),
    pdf: atob(files[0].base64).slice(0, 5),
    page: await page.text(),
    policy: page.headers.get('content-security-policy'),
    outsideThePage: (await load('..%2fmain.js')).status,
    hasPreload: existsSync(options.webPreferences.preload),
  }),
);
app.quit();
