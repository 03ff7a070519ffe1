import path from 'node:path';
import { Ajv, type ErrorObject, type SchemaObject } from 'ajv';
import { parse } from 'yaml';
import type { HostFolder, ImageOrigin } from '../../../shared/container';
import { CodedError, messageOf, type ErrorCode } from '../../../shared/errors';
import { withOneLineNames, type ContainerManifest } from '../../../shared/manifest';
import { decodeText, type DecodedText } from '../text';
import { SYNAPSE_SCHEMA, type SynapseYaml } from './synapse-schema';

const CODES: Record<string, ErrorCode | undefined> = {
  'metadata.name': 'invalid_slug',
  'network.public_url': 'invalid_public_url',
  'network.health.path': 'missing_health_path',
};
const SHORTEST_INTERVAL_MS = 250;
/** Quitting may have to wait for a check or a stop. */
const LONGEST_WAIT_MS = 30_000;
/** The manifest has no say in these. */
const WINDOW = { width: 960, height: 600, minWidth: 420, minHeight: 320, resizable: true };

const ajv = new Ajv({
  verbose: true,
  useDefaults: 'empty',
  coerceTypes: true,
  meta: false,
  validateSchema: false,
});

/** YAML and JSON both have a colon, which base64 never does. */
export function decodeLabel(label: string): DecodedText {
  return decodeText(Buffer.from(label, label.includes(':') ? 'utf8' : 'base64'));
}

export function readSynapseManifest(yaml: string, origin: ImageOrigin): ContainerManifest {
  const { metadata, runtime, network, iframe, capabilities, lifecycle } = check(parseYaml(yaml));
  assertOneModeEach(runtime.volumes);
  const { health, ports } = network;
  const name = metadata.label.trim() || metadata.name;
  return withOneLineNames({
    type: 'app',
    slug: metadata.name,
    name,
    label: name,
    version: metadata.version,
    author: metadata.owner,
    description: metadata.description.trim(),
    category: '',
    tags: metadata.tags,
    servedFrom: 'container',
    icon: null,
    ware: false,
    bazaar: null,
    isNative: false,
    capability: '',
    window: { ...WINDOW, title: name },
    surfaces: { desktop: true, taskbar: false },
    container: {
      origin,
      engine: '',
      tag: '',
      port: ports.public,
      startPath: startPathOf(network),
      health: {
        path: health.path,
        method: health.method,
        status: health.expect_status,
        timeoutMs: Math.min(health.timeout_ms, LONGEST_WAIT_MS),
        intervalMs: Math.max(health.interval_ms, SHORTEST_INTERVAL_MS),
      },
      startTimeoutMs: lifecycle.start_timeout_ms,
      stopGraceMs: Math.min(lifecycle.stop_grace_ms, LONGEST_WAIT_MS),
      folders: runtime.volumes.map(({ host, container, readonly }) => ({
        host,
        container,
        readonly,
      })),
      sandbox: iframe.sandbox,
      allow: iframe.allow,
      referrerPolicy: iframe.referrer_policy,
      wants: {
        theme: capabilities.theme !== 'none',
        locale: capabilities.locale !== 'none',
        user: capabilities.auth !== 'none',
      },
      scopes: capabilities.scopes,
    },
  });
}

function parseYaml(yaml: string): object {
  let parsed: unknown;
  try {
    // YAML allows a lone CR as a line's end, and the parser does not.
    const text = yaml.replace(/\r\n?/g, '\n');
    // A key with nothing after it counts as left out.
    parsed = parse(text, (_, value: unknown) => value ?? undefined, { logLevel: 'error' });
  } catch (error) {
    const fault = messageOf(error).split('\n')[0]?.replace(/:$/, '') ?? '';
    throw new CodedError(
      'invalid_manifest',
      `The manifest in the image's label is not valid YAML: ${fault}.`,
    );
  }
  if (typeof parsed === 'object' && parsed !== null) return parsed;
  throw new CodedError(
    'invalid_manifest',
    "The image's label holds no manifest. Set it to the whole of synapse-app.yaml, as base64, YAML or JSON.",
  );
}

function check(manifest: object): SynapseYaml {
  // Before the rest, since such a manifest will lack much else too.
  if (String((manifest as { runtime?: { kind?: unknown } }).runtime?.kind).includes('compose')) {
    throw new CodedError(
      'unsupported_runtime',
      'The manifest asks for Docker Compose, which Synapse has retired. Put the app in one image, and set "runtime.kind" to image.',
    );
  }
  const validate = ajv.compile<SynapseYaml>(SYNAPSE_SCHEMA);
  if (validate(manifest)) return manifest;
  throw explain(validate.errors?.[0] as ErrorObject);
}

/** Leave is given for a folder, so allowing the one would quietly allow the other. */
function assertOneModeEach(folders: HostFolder[]): void {
  const writable = folders.flatMap(({ host, readonly }) => (readonly ? [] : [path.resolve(host)]));
  const both = folders.find(
    ({ host, readonly }) => readonly && writable.includes(path.resolve(host)),
  );
  if (!both) return;
  throw new CodedError(
    'invalid_manifest',
    `"runtime.volumes" in the manifest asks for ${both.host} both read-only and writable. Choose one.`,
  );
}

function explain({ instancePath, params, parentSchema }: ErrorObject): CodedError {
  const missing = params.missingProperty as string | undefined;
  const key = [...instancePath.split('/').slice(1), ...(missing ? [missing] : [])].join('.');
  const rule = missing
    ? (parentSchema?.properties as Record<string, SchemaObject>)[missing]
    : parentSchema;
  const must = `must be ${String(rule?.description)}.`;
  return new CodedError(
    CODES[key] ?? (missing ? 'missing_manifest_field' : 'invalid_manifest'),
    missing
      ? `The manifest has no "${key}". It ${must}`
      : `"${key || 'The top'}" in the manifest ${must}`,
  );
}

/** Synapse's older host frames `public_url`, whose path counts if it names the app's own server. */
function startPathOf({ public_url: address = '', ports }: SynapseYaml['network']): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url && Number(url.port || 80) === ports.public ? url.pathname : '/';
}
