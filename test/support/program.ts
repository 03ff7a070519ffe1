import { Command } from 'commander';
import { Context } from '../../src/main/cli/context';
import { Output } from '../../src/main/cli/output';
import { VERBS } from '../../src/main/cli/verbs';
import { ROOT } from './cli';

/** The CLI's verbs in this process, with `--json`. */
export function programIn(home: string) {
  const program = new Command('oddshell').exitOverride();
  const context = new Context(ROOT, home, new Output(true));
  for (const addVerb of VERBS) addVerb(program, context);
  return program;
}
