import { reportUnexpected } from './unexpected';

/** Scripts match on these, so a code keeps its meaning. The manual must explain each one. */
export type ErrorCode =
  | 'invalid_extension'
  | 'file_not_found'
  | 'unreadable_file'
  | 'invalid_zip'
  | 'corrupt_archive'
  | 'too_many_files'
  | 'too_large'
  | 'zip_bomb'
  | 'path_traversal'
  | 'symlink_in_archive'
  | 'forbidden_file_type'
  | 'duplicate_file'
  | 'missing_manifest'
  | 'invalid_manifest'
  | 'missing_manifest_field'
  | 'invalid_slug'
  | 'unsupported_type'
  | 'invalid_entry'
  | 'missing_entry'
  | 'missing_preview'
  | 'invalid_preview'
  | 'missing_wallpaper'
  | 'invalid_fallback'
  | 'invalid_css'
  | 'missing_css'
  | 'invalid_icon'
  | 'missing_icon'
  | 'missing_required_icons'
  | 'empty_icon'
  | 'icon_too_large'
  | 'invalid_icon_key'
  | 'invalid_icon_path'
  | 'invalid_icon_ext'
  | 'invalid_icon_image'
  | 'invalid_accent'
  | 'invalid_effects'
  | 'empty_svg'
  | 'invalid_svg'
  | 'disallowed_svg_element'
  | 'disallowed_svg_attribute'
  | 'disallowed_svg_reference'
  | 'odd_would_refuse'
  | 'unsupported_media'
  | 'unsupported_wallpaper'
  | 'no_steam'
  | 'invalid_setting'
  | 'unknown_playlist'
  | 'folder_not_empty'
  | 'no_dev_server'
  | 'port_in_use'
  | 'blank_canvas'
  | 'horizontal_overflow'
  | 'unscoped_storage'
  | 'not_drawn'
  | 'needs_webgl'
  | 'offline'
  | 'slug_exists'
  | 'slug_type_mismatch'
  | 'not_installed'
  | 'bundle_disabled'
  | 'cancelled'
  | 'write_failed'
  | 'storage_full'
  | 'newer_format'
  | 'unreadable_data'
  | 'uncaught_error'
  | 'missing_file'
  | 'unknown_route'
  | 'site_failed'
  | 'blank'
  | 'never_mounted'
  | 'cannot_run'
  | 'hang'
  | 'crash'
  | 'invalid_catalog'
  | 'catalog_exists'
  | 'unknown_catalog'
  | 'not_in_catalog'
  | 'invalid_signature'
  | 'download_failed'
  | 'size_mismatch'
  | 'sha256_mismatch'
  | `catalog_${'slug' | 'type' | 'version'}_mismatch`
  | 'invalid_image'
  | 'image_not_found'
  | 'missing_label'
  | 'unsupported_runtime'
  | 'invalid_public_url'
  | 'missing_health_path'
  | 'sign_in_needed'
  | 'no_container_engine'
  | 'not_a_container'
  | 'unknown_folder'
  | 'cannot_link'
  | 'container_failed'
  | 'container_exited'
  | 'bound_to_loopback'
  | 'unhealthy'
  | 'invalid_workspace'
  | 'no_earlier_version'
  | 'damaged_files'
  | 'invalid_backup'
  | 'desktop_running'
  | 'not_an_app'
  | 'not_a_widget'
  | 'not_a_scene'
  | 'not_an_import'
  | 'invalid_name'
  | 'unknown_access'
  | 'no_wallpaper'
  | 'unsupported_desktop'
  | 'no_display'
  | 'no_runtime'
  | 'usage'
  | 'internal_error';

export interface Failure {
  ok: false;
  code: ErrorCode;
  /** A sentence that names what is wrong, and the cure. */
  message: string;
}

/** A failure that the user can do something about. Anything else that is thrown is our bug. */
export class CodedError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Reads by shape, because an error from another frame is no instance of this frame's Error. */
export function messageOf(thrown: unknown): string {
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(hasMessage ? thrown.message : thrown);
}

/** Only the message goes on from here, so this is where a bug's stack is logged. */
export function toFailure(thrown: unknown): Failure {
  if (!(thrown instanceof CodedError)) reportUnexpected(thrown);
  const code = thrown instanceof CodedError ? thrown.code : 'internal_error';
  return { ok: false, code, message: messageOf(thrown) };
}

/** A result in a form that can cross to another process. */
export type Outcome<Value> = { ok: true; value: Value } | Failure;

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (thrown) {
    return toFailure(thrown);
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new CodedError(outcome.code, outcome.message);
}
