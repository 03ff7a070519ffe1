// The part of the shell's contract with the main process that concerns container apps.
import * as v from 'valibot';
import type { ContainerStatus, HostFolder } from './container';

export type FolderChoice = HostFolder & { isAllowed: boolean };
/** By slug. One that is missing is stopped. */
export type ContainerStatuses = ReadonlyMap<string, ContainerStatus>;

export const CONTAINER_ACTIONS = ['start', 'stop', 'restart'] as const;
export type ContainerAction = (typeof CONTAINER_ACTIONS)[number];

export interface ContainerCommands {
  /** An image's reference, or the path of its archive. */
  offerImage(name: string): void;
  /** False if the place that it came from has nothing newer. */
  offerImageUpdate(slug: string): boolean;
  /** Gives the state that it settles in. */
  controlContainer(slug: string, action: ContainerAction): ContainerStatus;
  containerLog(slug: string): string;
}

export interface ContainerEvents {
  containers: ContainerStatuses;
}

const text = v.string();

export const CONTAINER_COMMAND_ARGUMENTS = {
  offerImage: v.tuple([text]),
  offerImageUpdate: v.tuple([text]),
  controlContainer: v.tuple([text, v.picklist(CONTAINER_ACTIONS)]),
  containerLog: v.tuple([text]),
};
