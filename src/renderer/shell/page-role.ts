import { POPPED_OUT_PARAMETER, SHOP_URL } from '../../shared/urls';

/** Set when this page is one app's or widget's own window. */
export const poppedOutSlug = new URLSearchParams(location.search).get(POPPED_OUT_PARAMETER);

/** What this page is: the Oddshell window, the Shop's own window, or one app's or widget's. */
export const PAGE_ROLE =
  poppedOutSlug !== null ? 'bundle' : location.href === SHOP_URL ? 'shop' : 'window';
