import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { installExtension, refreshExtension } from '../../../src/main/os/gnome/extension';
import { gsettings } from '../../../src/main/os/settings/tools';
import { versionOf } from '../../../src/main/os/survey';
import { temporaryFolder } from '../../support/scratch';

vi.mock('../../../src/main/os/survey', () => ({ versionOf: vi.fn() }));
afterEach(() => void vi.unstubAllEnvs());

test.runIf(process.platform === 'linux')(
  'the extension keeps up with GNOME, and is not switched on again',
  async () => {
    const home = temporaryFolder();
    vi.stubEnv('XDG_DATA_HOME', home);
    vi.spyOn(gsettings, 'read').mockResolvedValue('[]');
    const enable = vi.spyOn(gsettings, 'write').mockResolvedValue();
    const file = (name: string) =>
      path.join(home, 'gnome-shell/extensions/wallpaper@oddshell', name);
    const versions = () => JSON.parse(readFileSync(file('metadata.json'), 'utf8'))['shell-version'];

    vi.mocked(versionOf).mockResolvedValue([43, 9]);
    await refreshExtension();
    expect(versions).toThrow('ENOENT');
    await installExtension();
    // GNOME 45 loads another kind of script.
    expect(versions()).toEqual(['43', '44']);

    vi.mocked(versionOf).mockResolvedValue([48, 7]);
    writeFileSync(file('extension.js'), 'from an earlier Oddshell');
    await refreshExtension();
    expect(versions()).toEqual(expect.arrayContaining(['48', '49', '50']));
    expect(readFileSync(file('extension.js'), 'utf8')).toContain('export default class');
    expect(enable).toHaveBeenCalledOnce();
  },
);
