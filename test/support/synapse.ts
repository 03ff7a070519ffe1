import { stringify } from 'yaml';

export const LABEL = 'io.synapse.app.manifest';

/** `changes` are by path, as in `{ 'network.health.path': undefined }`. */
export function synapseManifest(slug: string, changes: Record<string, unknown> = {}) {
  const manifest = {
    apiVersion: 'synapse.datamaker.io/v1',
    kind: 'SynapseApp',
    metadata: { name: slug, version: '1.0.0', label: slug.toUpperCase(), owner: 'Tests' },
    runtime: { kind: 'image' },
    network: {
      ports: { public: 80 },
      public_url: 'http://localhost/',
      health: { path: '/health', interval_ms: 500 },
    },
    iframe: { sandbox: ['allow-scripts', 'allow-same-origin'] },
    capabilities: { theme: 'subscribe' },
    lifecycle: {},
  };
  for (const [key, value] of Object.entries(changes)) {
    const steps = key.split('.');
    const last = steps.pop() ?? '';
    steps.reduce((section, step) => section[step], manifest)[last] = value;
  }
  return manifest;
}

export const labelOf = (manifest: object) =>
  Buffer.from(`# A comment\n${stringify(manifest)}`).toString('base64');
