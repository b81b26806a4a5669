import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** Returns a rule that reports each import whose path matches the regular expression. */
const forbidImports = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });
const globals = (...names) => ({ globals: Object.fromEntries(names.map((name) => [name, 'readonly'])) });

// In each of these two lists, a folder may import only the folders before it.
const CORE_LAYERS = ['messages', 'languages', 'time', 'text', 'formats', 'convert', 'call'];
const TABLE_STAGES = [
  'sheet',
  'recipe',
  'vocabulary',
  'outline',
  'evidence',
  'readings',
  'verdict',
  'plan',
  'question',
];
/** Matches a package, another part of the project, or a file inside core or plain. */
const OUTSIDE_THE_TABLE = '^[^.]|/(?:addon|sidebar|tools|core|plain)/|^[./]+$';
/** Matches a file inside core, plain or table, as opposed to that folder's index.ts. */
const INTERNAL_FILE = '(?:\\.|src)/(?:core|plain|table)/';

export default defineConfig(
  { ignores: ['dist', 'lib', 'coverage'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    // These rules keep side effects out of expressions, so that each statement does one thing.
    rules: {
      'no-cond-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-return-assign': ['error', 'always'],
      'no-nested-ternary': 'error',
    },
  },
  { files: ['*.js', '**/*.mjs'], languageOptions: globals('module', 'process', 'console', 'URL') },
  { files: ['tools/preview/*.js'], languageOptions: globals('window', 'parent', 'location', 'fetch') },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(?:[gs]et(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds)|getTimezoneOffset)$/]',
          message: "This uses the script's zone, which may not be the spreadsheet's.",
        },
        {
          selector:
            'NewExpression[callee.name="Date"][arguments.length!=1], MemberExpression[object.name="Date"][property.name="now"]',
          message: "No result may depend on today's date or on the script's zone.",
        },
      ],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...CORE_LAYERS.map((layer, index) => ({
    files: [`src/core/${layer}/**`],
    rules: forbidImports(
      `^(?!\\./|\\.\\./once$|\\.\\./(?:${CORE_LAYERS.slice(0, index).join('|')})/)`,
      `A folder of the core may import only the folders before it: ${CORE_LAYERS.join(', ')}.`,
    ),
  })),
  {
    files: ['src/plain/**'],
    rules: forbidImports('^(?!\\./|\\.\\./core$)', "The writer of plain formulas may import only the core's index.ts."),
  },
  {
    files: ['src/table/**'],
    rules: forbidImports(OUTSIDE_THE_TABLE, 'The table may import only the index.ts of core and of plain.'),
  },
  ...TABLE_STAGES.slice(0, -1).map((stage, index) => ({
    files: [`src/table/${stage}/**`],
    rules: forbidImports(
      `${OUTSIDE_THE_TABLE}|\\.\\./(?:${TABLE_STAGES.slice(index + 1).join('|')})/`,
      `A folder of the table may import only the index.ts of core and of plain, and the folders before it: ${TABLE_STAGES.join(', ')}.`,
    ),
  })),
  {
    files: ['src/addon/**'],
    rules: forbidImports(
      `^[^.]|/sidebar/|/tools/|/plain$|${INTERNAL_FILE}`,
      'The script may import only the index.ts of core and of table.',
    ),
  },
  {
    files: ['src/sidebar/**'],
    rules: forbidImports(
      `/tools/|/addon/(?!protocol$|problems$|version$)|${INTERNAL_FILE}`,
      "The page may import only the index.ts of core, plain and table, and the script's protocol, problems and version.",
    ),
  },
  {
    files: ['src/index.ts', 'tools/**'],
    rules: forbidImports(INTERNAL_FILE, 'Import the folder itself, and not a file inside it.'),
  },
);
