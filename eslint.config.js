import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const folder = (name) => `^(\\.\\./)+${name}/`;

const electronModule = { regex: '^electron($|/)', message: 'Only main.ts, preload.ts and shell/ import Electron.' };
const hostModules = { regex: '^(node:|better-sqlite3|piscina)', message: 'Only electron/ reaches the machine.' };
const rendererFolder = { regex: folder('renderer'), message: 'Nothing imports the renderer.' };
const electronFolder = { regex: folder('electron'), message: 'Imports point to engine/, never back.' };

export default defineConfig(
  { ignores: ['dist', 'release', 'coverage', 'engine/nest/kernel/compiled.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['electron/**', 'test/**', '*.{js,ts}'], languageOptions: { globals: globals.node } },
  {
    files: ['{engine,electron,renderer}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['engine/**'],
    rules: {
      ...forbid(electronModule, hostModules, rendererFolder, electronFolder),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'fetch', 'window', 'document'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Runs must repeat.' }],
    },
  },
  {
    files: ['engine/nest/verify/**'],
    rules: forbid(electronModule, hostModules, rendererFolder, electronFolder, {
      regex: '^\\.\\./(?!\\.\\./model/)',
      message: 'The verifier shares no geometry with the search.',
    }),
  },
  { files: ['electron/**'], rules: forbid(electronModule, rendererFolder) },
  { files: ['electron/{main,preload}.ts', 'electron/shell/**'], rules: forbid(rendererFolder) },
  {
    files: ['renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbid(
      electronModule,
      hostModules,
      { regex: `${folder('electron')}(?!services/api\\.ts$)`, message: 'The renderer knows only the typed API.' },
      { regex: folder('electron'), allowTypeImports: true, message: 'Import the API as a type.' },
    ),
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
