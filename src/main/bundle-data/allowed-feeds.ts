// These are kept with a bundle's permissions, so that they go when its access does.
import type { Bundle } from '../../shared/bundle';
import { CodedError } from '../../shared/errors';
import { PRIVATE_FEEDS, privateFeedsOf, type PrivateFeed } from '../../shared/imported';
import type { PermissionAnswers } from './permission-answers';

export function allowedFeeds(
  answers: PermissionAnswers,
  { host, manifest }: Bundle,
): PrivateFeed[] {
  return privateFeedsOf(manifest).filter((feed) => answers.of(host)[`feed:${feed}`]);
}

export function allowFeed(
  answers: PermissionAnswers,
  { host, manifest }: Bundle,
  feed: PrivateFeed,
  isAllowed: boolean,
): void {
  if (!privateFeedsOf(manifest).includes(feed))
    throw new CodedError(
      'invalid_setting',
      `${manifest.name} does not ask for ${PRIVATE_FEEDS[feed]}.`,
    );
  answers.remember(host, `feed:${feed}`, isAllowed);
}
