// The part of the shell's contract with the main process that concerns what a bundle is allowed.
import * as v from 'valibot';
import type { Grants, Wishes } from './access-switches';

export interface AccessCommands {
  grantsOf(slug: string): Grants;
  setSwitches(slug: string, wishes: Wishes): { needsRestartForWebGl: boolean };
  /** So that the bundle may ask for them again. */
  forgetPermissions(slug: string): void;
}

export interface AccessEvents {
  grantsChanged: { slug: string };
  /** The app has been stopped, and is to start again on its new site. */
  siteMoved: { slug: string };
}

const slug = v.string();

export const ACCESS_COMMAND_ARGUMENTS = {
  grantsOf: v.tuple([slug]),
  setSwitches: v.tuple([slug, v.record(v.string(), v.boolean())]),
  forgetPermissions: v.tuple([slug]),
};
