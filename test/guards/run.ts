// Takes each guard out of a copy of the project, and checks that its isolation test then fails.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/cli';
import makeScratch, { temporaryFolder } from '../support/scratch';
import { GUARDS, type Guard } from './guards';

process.on('exit', makeScratch());
const copy = temporaryFolder();
for (const name of readdirSync(ROOT).filter(
  (entry) => !/^(\.|node_modules|out|dist|test-results)/.test(entry),
)) {
  cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
}
symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'));

function failsWithout({ test, cuts }: Guard) {
  cpSync(path.join(ROOT, 'src'), path.join(copy, 'src'), { recursive: true });
  for (const [file, from, to] of cuts) {
    const source = readFileSync(path.join(copy, 'src', file), 'utf8');
    writeFileSync(path.join(copy, 'src', file), source.replace(from, to));
  }
  execFileSync('npm', ['run', 'build'], { cwd: copy });
  const args = ['playwright', 'test', 'isolation', 'quiet', 'hosts.spec', '--grep', test];
  const { stdout } = spawnSync('npx', args, {
    cwd: copy,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  // A test that merely could not start would prove nothing.
  return /Error: expect\(.*\n[^]*1 failed/.test(stdout);
}

for (const guard of GUARDS.filter(({ name }) => name.includes(process.argv[2] ?? ''))) {
  const isCaught = failsWithout(guard);
  console.log(
    `${isCaught ? 'red, as it should be' : 'NOT CAUGHT          '}  without ${guard.name}`,
  );
  if (!isCaught) process.exitCode = 1;
}
