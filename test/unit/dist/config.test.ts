import { validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { DebugLogger } from 'builder-util';
import { expect, test } from 'vitest';
import { builderConfig } from '../../../scripts/dist/config';

const validate = (config: object) => validateConfiguration(config, new DebugLogger(false));

test("the configuration for all three systems fits electron-builder's schema", async () => {
  const config = builderConfig('app');
  await expect(validate(config)).resolves.toBeUndefined();
  for (const section of ['mac', 'win', 'nsis', 'linux'] as const) {
    const misspelt = { ...config, [section]: { ...config[section], iconn: 'a' } };
    await expect(validate(misspelt)).rejects.toThrow(section);
  }
});
