import type { Track } from '../../../shared/imported';
import type { Library } from '../../library/library';
import type { ImportServices, SlideService } from '../../serve/scene-routes';
import { allowedFeeds } from '../../bundle-data/allowed-feeds';
import type { PermissionAnswers } from '../../bundle-data/permission-answers';
import type { Stages } from '../stages';
import { DrawnPictures } from './drawn-pictures';
import { FigureMeter } from './figures';
import { TrackReader } from './track';

/** Reading it starts programs, so a page that asks without end gets the same answer. */
const TRACK_LIFETIME_MS = 1900;

export function importServices(
  library: Library,
  stages: Stages,
  answers: PermissionAnswers,
  slides: SlideService,
): ImportServices {
  const pictures = new DrawnPictures(library, stages);
  const [meter, tracks] = [new FigureMeter(), new TrackReader()];
  let track: Promise<Track | null> | undefined;
  const currentTrack = (): Promise<Track | null> =>
    (track ??= tracks
      .read()
      .finally(() => setTimeout(() => (track = undefined), TRACK_LIFETIME_MS)));

  return {
    pictureOf: (scene, signal) => pictures.of(scene, signal),
    slides,
    async feedsFor(bundle) {
      const allowed = allowedFeeds(answers, bundle);
      return {
        figures: allowed.includes('figures') ? meter.read() : undefined,
        track: allowed.includes('track') ? await currentTrack() : undefined,
      };
    },
  };
}
