import * as v from 'valibot';
import { BUNDLE_TYPES } from './manifest';

const SHOP_PAGES = ['home', ...BUNDLE_TYPES, 'playlists', 'settings', 'help'] as const;
export type ShopPage = (typeof SHOP_PAGES)[number];

/** Where the Shop is to open. With nothing given, it stays where it is. */
export const shopPlaceSchema = v.partial(
  v.object({
    page: v.picklist(SHOP_PAGES),
    /** The slug whose details show. */
    details: v.string(),
    /** The slug whose own settings show. */
    settings: v.string(),
    /** The slug to set as the wallpaper, once the user has agreed to what that takes. */
    wallpaper: v.string(),
  }),
);
export type ShopPlace = v.InferOutput<typeof shopPlaceSchema>;
