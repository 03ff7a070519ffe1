import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import dbus from 'dbus-native';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { callMethod, openSessionBus } from '../../../src/main/os/dbus';
import { temporaryFolder } from '../../support/scratch';

const ECHO = { destination: 'org.example.Echo', path: '/Echo', interface: 'org.example.Echo' };
afterEach(() => void vi.unstubAllEnvs());

describe.runIf(process.platform === 'linux')('the session bus', () => {
  test('is found in the runtime folder, and tells a missing service from an empty answer', async () => {
    const folder = temporaryFolder();
    const broker = dbus.createBroker();
    await new Promise((ready) => broker.listen({ socket: path.join(folder, 'bus') }, ready));
    onTestFinished(() => void broker.close());
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', '').stubEnv('XDG_RUNTIME_DIR', folder);
    await expect(callMethod(ECHO, 'Say', 's', '')).rejects.toThrow(ECHO.destination);

    const bus = await openSessionBus();
    const Say = { in: { text: 's' }, out: { text: 's' }, handler: ({ text }) => text };
    await bus.export(ECHO.path, dbus.defineInterface({ name: ECHO.interface, methods: { Say } }));
    await bus.ownName(ECHO.destination);
    expect(await callMethod(ECHO, 'Say', 's', '')).toBe('');
    await bus.close();
  });

  test('is left at once, though the other end stays open', async () => {
    const [socket, relayed] = ['bus', 'relay'].map((name) => path.join(temporaryFolder(), name));
    const broker = dbus.createBroker();
    await new Promise((ready) => broker.listen({ socket }, ready));
    const relay = createServer({ allowHalfOpen: true }, (client) =>
      client.pipe(connect(socket)).pipe(client, { end: false }),
    );
    await once(relay.listen(relayed), 'listening');
    onTestFinished(() => void [relay.close(), broker.close()]);
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', `unix:path=${relayed}`);
    await expect(callMethod(ECHO, 'Say', 's', '')).rejects.toThrow(ECHO.destination);
  });

  test('that is not there fails at once', async () => {
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', `unix:path=${temporaryFolder()}/none`);
    await expect(callMethod(ECHO, 'Say', 's', 'hello')).rejects.toThrow('ENOENT');
  });
});
