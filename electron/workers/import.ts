export { readFile as default } from '../../engine/import/read-file.ts';
