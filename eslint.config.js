import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import { noImportCycles } from './scripts/no-import-cycles.js'

/** Imports run one way: `files` may not import what `regex` matches. */
function forbid(files, regex, message) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } }
}

/** Each of the tools' folders may import those before it, and of the rest only the list of hosts. */
const TOOLS = [
  'compiler',
  'project',
  'runner',
  'analysis',
  'generate',
  'changes',
  'doctor',
  'init',
  'migrate',
  'plugin',
  'cli',
]
const RUN_TIME = ['values', 'authoring', 'hosts', 'matchers', 'entries']
const inFolders = (folders) => `^(\\.\\./)+(${folders.join('|')})/`

export default defineConfig(
  globalIgnores(['dist']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' }, languageOptions: { globals: globals.node } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['lib/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/no-import-cycles': 'error',
    },
  },
  {
    rules: {
      // An empty interface is how a module augmentation is written.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['test/consumers/outcomes/**'], languageOptions: { globals: globals.vitest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // Which of these lines is an error depends on the user's host and compiler.
    files: ['d.ts/**'],
    rules: { '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }] },
  },

  forbid(['lib/types/**'], '^(?!\\./)', 'Types import only other types.'),
  forbid(
    ['lib/values/**'],
    '^(?!\\.)|/(authoring|hosts|types|matchers|entries|tools)/|\\.\\./index\\.js$',
    'Values import nothing else.',
  ),
  forbid(
    ['lib/hosts/**'],
    `^(?!\\.)|${inFolders(['authoring', 'matchers', 'entries', 'tools'])}|\\.\\./index\\.js$`,
    'A host is reached through globals, and knows only the types and the values.',
  ),
  forbid(
    ['lib/authoring/**'],
    '^(?!\\./|\\.\\./(types|values|hosts)/)',
    'The core imports no package, nothing from Node, and nothing of the pack or the tools.',
  ),
  forbid(
    ['lib/matchers/**'],
    `^(?!\\.)|${inFolders(['authoring', 'hosts', 'types', 'entries', 'tools'])}`,
    'The pack uses only the public API, lib/index.ts, and lib/values.',
  ),
  forbid(
    ['lib/entries/**'],
    `^(typescript$|node:)|${inFolders(['tools'])}`,
    'A test run loads no tool and nothing from Node.',
  ),
  TOOLS.map((folder, index) =>
    forbid(
      [`lib/tools/${folder}/**`],
      `${index > 0 ? '^typescript(/|$)|' : ''}${inFolders([...TOOLS.slice(index + 1), ...RUN_TIME])}(?!list\\.js$)`,
      `Imports run one way: ${TOOLS.join(' ← ')}. Only compiler/ imports typescript.`,
    ),
  ),
  {
    files: ['lib/tools/**'],
    ignores: ['lib/tools/compiler/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['questionToken', 'jsDocPropertyTags', 'heritageClauses', 'phaseModifier'].map((property) => ({
          property,
          message: 'TypeScript 7 keeps this elsewhere. Use a function of compiler/syntax.ts.',
        })),
      ],
    },
  },
)
