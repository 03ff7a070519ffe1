/** What the build writes for editors. The package exports both, and `new` copies them. */
export const SCHEMA_FILE = 'manifest.schema.json';
export const TYPES_FILE = 'oddshell.d.ts';
