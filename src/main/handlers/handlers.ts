import type { DesktopCommands } from '../control/socket';
import type { CommandHandlers } from '../shell/shell-link';

/** One topic's share of what the shell, or the CLI, may ask of the main process. */
export type ShellHandlers<Name extends keyof CommandHandlers> = Pick<CommandHandlers, Name>;
export type TerminalHandlers<Name extends keyof DesktopCommands> = Pick<DesktopCommands, Name>;
