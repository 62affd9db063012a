import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src may import only the folders before it. */
const layers = [
  'exact',
  'geometry',
  'claims',
  'verify',
  'search',
  'paper',
  'related',
  'formats',
  'api',
  'oracle',
  'audit',
  'report',
  'testing',
  'cli',
];

function importRules(layer, position) {
  const later = layers.slice(position + 1).map((name) => `../**/${name}/**`);
  const patterns = [{ group: ['node:*'], message: 'Only src/cli may use Node.' }];
  if (later.length > 0)
    patterns.push({ group: later, message: 'Imports point to earlier layers.' });
  if (layer === 'verify') {
    patterns.push({
      group: ['../geometry/**', '../claims/**'],
      message: 'The checker stands alone.',
    });
  }
  if (layer === 'paper') {
    patterns.push({
      group: ['../**/search/**'],
      allowTypeImports: true,
      message: 'The paper receives its searches as arguments.',
    });
  }
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Indexing is checked by the compiler; `!` marks an index that the code has just bounded.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  layers.filter((layer) => layer !== 'cli').map(importRules),
);
