import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteAccess, SiteConnection } from '../../../shared/site-ipc';
import { useServices } from '../services';
import { FormSheet, TextField } from './form-sheet';

interface ConnectSheetProps {
  before: SiteConnection | null;
  onConnected: (access: SiteAccess) => void;
  onClose: () => void;
}

export function ConnectSheet({ before, onConnected, onClose }: ConnectSheetProps): JSX.Element {
  const { bridge } = useServices();
  const [address, setAddress] = useState(before?.address ?? '');
  const [username, setUsername] = useState(before?.username ?? '');
  const [password, setPassword] = useState('');
  const connect = (): Promise<void> =>
    bridge.connectSite(address, username, password).then(onConnected);
  return (
    <FormSheet
      title="Connect to your site"
      submitLabel="Connect"
      submit={connect}
      onClose={onClose}
    >
      <TextField
        label="Address"
        placeholder="https://example.com"
        required
        value={address}
        onInput={setAddress}
      />
      <TextField label="User name" required value={username} onInput={setUsername} />
      <TextField
        label="Application password"
        type="password"
        required
        value={password}
        onInput={setPassword}
      />
      <p class="soft">Make one in your site’s dashboard, under Users, Profile.</p>
    </FormSheet>
  );
}
