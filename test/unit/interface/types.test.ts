import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/cli';
import { lostFrom, RECORDS } from '../../support/released';

// The program finds the types by the package's name, through `exports`, as an author's does.
const file = path.join(RECORDS, 'program.ts');
const program = ts.createProgram([file], {
  strict: true,
  noEmit: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
});
const types = program.getSourceFile(path.join(ROOT, 'out/editor/oddshell.d.ts'));

test('a program compiles against the exported types without skipLibCheck', () => {
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      (error) =>
        `${error.file?.fileName}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    );
  expect(errors).toEqual([]);
});

test('every released type, member and choice is still exported', () => {
  const checker = program.getTypeChecker();
  const module = types && checker.getSymbolAtLocation(types);
  const facts = (module ? checker.getExportsOfModule(module) : [])
    .filter(({ flags }) => flags & ts.SymbolFlags.Type)
    .flatMap((symbol) => {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const parts = type.isUnion()
        ? type.types.map((choice) => ` = ${checker.typeToString(choice)}`)
        : type.getProperties().map(({ name }) => `.${name}`);
      return ['', ...parts].map((part) => symbol.name + part);
    });
  expect(lostFrom('types', facts)).toEqual([]);
});

test("the manifest's schema is still exported", () => {
  expect(createRequire(import.meta.url)('oddshell/manifest.schema.json')).toHaveProperty('$schema');
});
