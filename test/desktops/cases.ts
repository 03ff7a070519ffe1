import { DEBIAN_13_DESKTOPS } from './debian-13';
import { DESKTOPS, type Desktop } from './desktops';

const { 'sway-1.10': sway, labwc, ...current } = DEBIAN_13_DESKTOPS;

export const WITH_LAYERS: Record<string, Desktop> = { 'sway-1.10': sway, labwc };

/** Debian 13's desktops that have icons and an X11 window manager, or a compositor that acts as one. */
export const CURRENT: Record<string, Desktop> = current;

/** Debian 12's are kept only where they need something of ours that no newer one does. */
export const WITH_ICONS: Record<string, Desktop> = { ...DESKTOPS, ...CURRENT };
