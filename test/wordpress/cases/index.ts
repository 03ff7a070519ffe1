import { COMMENT_CASES } from './comments';
import { CONVENTION_CASES, DIFFERENT_CASES, SITE_CASES } from './conventions';
import { MEDIA_CASES } from './media';
import { PAGE_CASES, POST_CASES, REMOVAL_CASES, REVISION_CASES } from './posts';
import { TERM_CASES, TERM_REMOVAL_CASES } from './terms';
import { USER_CASES, USER_REMOVAL_CASES } from './users';

/** One story, told to an empty site: later cases read what earlier ones wrote. */
export const CASES = [
  ...USER_CASES,
  ...TERM_CASES,
  ...POST_CASES,
  ...PAGE_CASES,
  ...REVISION_CASES,
  ...COMMENT_CASES,
  ...MEDIA_CASES,
  ...CONVENTION_CASES,
  ...REMOVAL_CASES,
  ...TERM_REMOVAL_CASES,
  ...USER_REMOVAL_CASES,
  ...SITE_CASES,
  ...DIFFERENT_CASES,
];
