// The part of the shell's contract with the main process that concerns new versions of Oddshell.
import * as v from 'valibot';

export interface Release {
  version: string;
  /** Plain text, which may be empty. */
  notes: string;
}

export type UpdateStep =
  | { stage: 'noUpdater'; advice: string }
  | { stage: 'unchecked' | 'checking' }
  | { stage: 'upToDate'; olderOffer?: string }
  | { stage: 'failed'; problem: string }
  /** There is a newer release, but this copy cannot replace itself. */
  | { stage: 'byHand'; release: Release; advice: string; page: string }
  | { stage: 'available' | 'installing'; release: Release }
  | { stage: 'downloading'; release: Release; progress?: Progress }
  /** `problem` is why the last try did not install it. */
  | { stage: 'ready'; release: Release; problem?: string };

export interface Progress {
  receivedBytes: number;
  totalBytes: number;
}

/** `version` is the one that is running. */
export type UpdateStatus = UpdateStep & { version: string };

export interface UpdateCommands {
  downloadUpdate(): void;
  cancelUpdate(): void;
  /** Restarts Oddshell. */
  installUpdate(): void;
  openReleasePage(): void;
}

export interface UpdateEvents {
  updateStatus: UpdateStatus;
  /** By a check that the user did not start. */
  updateFound: Release;
  showUpdates: null;
}

export const UPDATE_COMMAND_ARGUMENTS = {
  downloadUpdate: v.tuple([]),
  cancelUpdate: v.tuple([]),
  installUpdate: v.tuple([]),
  openReleasePage: v.tuple([]),
};
