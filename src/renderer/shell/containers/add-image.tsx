import { Container } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useServices } from '../services';
import { FormSheet, TextField } from '../site/form-sheet';
import { Button } from '../ui/button';

export function AddImageButton(): JSX.Element {
  const { bridge } = useServices();
  const [name, setName] = useState<string>();
  return (
    <>
      <Button icon={Container} onClick={() => setName('')}>
        Add from Docker or Podman…
      </Button>
      {name !== undefined && (
        <FormSheet
          title="Add an app that runs in a container"
          submitLabel="Look it up"
          submit={() => bridge.offerImage(name)}
          onClose={() => setName(undefined)}
        >
          <TextField
            label="Container image"
            placeholder="registry.example.com/team/app:1.0.0"
            required
            value={name}
            onInput={setName}
          />
          <p class="soft">
            This is for Synapse apps, which bring a server of their own. Name an image in a registry
            or on this computer, or the path of one that was saved. It runs in your own Podman or
            Docker.
          </p>
        </FormSheet>
      )}
    </>
  );
}
