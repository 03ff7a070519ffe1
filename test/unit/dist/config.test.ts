import { validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { DebugLogger } from 'builder-util';
import { afterEach, expect, test, vi } from 'vitest';
import { builderConfig } from '../../../scripts/dist/config';

const validate = (config: object) => validateConfiguration(config, new DebugLogger(false));

afterEach(() => void vi.unstubAllEnvs());

test("the configuration for all three systems fits electron-builder's schema", async () => {
  const config = builderConfig('app');
  await expect(validate(config)).resolves.toBeUndefined();
  for (const section of ['mac', 'win', 'nsis', 'linux'] as const) {
    const misspelt = { ...config, [section]: { ...config[section], iconn: 'a' } };
    await expect(validate(misspelt)).rejects.toThrow(section);
  }
});

test('only a secure release page, given from outside, makes an updater', async () => {
  function configFor(page: string) {
    vi.stubEnv('ODDSHELL_RELEASE_PAGE', page);
    return builderConfig('app');
  }
  expect(configFor('').publish).toBeNull();
  const config = configFor('https://example.org/releases/latest/');
  expect(config.publish).toMatchObject({ url: 'https://example.org/releases/latest/download' });
  await expect(validate(config)).resolves.toBeUndefined();
  for (const page of ['http://example.org', 'owner/name', 'file:///releases'])
    expect(() => configFor(page)).toThrow('must be an https:// address');
});
