import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import {
  autostartEntry,
  launchAgent,
  loginMethod,
  willOpen,
} from '../../../src/main/app/login/entries';

const PROGRAM = '/My Apps/R&D <100%> "odd"';

test.each([
  ['linux', true, 'autostartEntry'],
  ['win32', false, 'electron'],
  ['darwin', true, 'electron'],
  ['darwin', false, 'launchAgent'],
] as const)('on %s, packaged: %s, it starts by %s', (platform, isPackaged, method) => {
  expect(loginMethod(platform, isPackaged)).toBe(method);
});

test('an autostart entry quotes its command', () => {
  expect(autostartEntry.write(['/My Apps/100% "odd"', '--background'])).toContain(
    String.raw`Exec="/My Apps/100%% \\"odd\\"" "--background"`,
  );
});

test('a launch agent is XML that gives back its command', () => {
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(launchAgent.write([PROGRAM, '--background'])).close();
  const start = texts.indexOf('ProgramArguments') + 1;
  expect(texts.slice(start, start + 2)).toEqual([PROGRAM, '--background']);
});

test.each(Object.entries({ autostartEntry, launchAgent }))(
  'an %s for a program that has moved does not count',
  (_, format) => {
    const text = format.write([PROGRAM, '--background']);
    expect(format.starts(text, PROGRAM)).toBe(true);
    expect(format.starts(text, '/opt/elsewhere')).toBe(false);
  },
);

test.each([
  ['Hidden=true', false],
  ['X-GNOME-Autostart-enabled=false', false],
  ['X-GNOME-Autostart-enabled=true', true],
])('an entry to which the desktop added %s starts: %s', (line, starts) => {
  const text = `${autostartEntry.write([PROGRAM])}${line}\n`;
  expect(autostartEntry.starts(text, PROGRAM)).toBe(starts);
});

test('an item that macOS refused, or that Task Manager switched off, will not open', () => {
  expect(willOpen({ openAtLogin: true })).toBe(true);
  expect(willOpen({ openAtLogin: false })).toBe(false);
  expect(willOpen({ openAtLogin: true, launchItems: [{ enabled: true }] })).toBe(true);
  expect(willOpen({ openAtLogin: true, launchItems: [{ enabled: false }] })).toBe(false);
});
