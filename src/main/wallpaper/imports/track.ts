// The current track, from whichever player speaks MPRIS on Linux's session bus.
import { fileURLToPath } from 'node:url';
import type { MessageBus } from 'dbus-native';
import { nativeImage } from 'electron';
import * as v from 'valibot';
import type { Track } from '../../../shared/imported';
import { listOf, optionalText } from '../../../shared/lenient';
import { withSessionBus } from '../../os/dbus';

const PLAYER_NAME = /^org\.mpris\.MediaPlayer2\./;
const COVER_WIDTH = 320;
const MICROSECONDS = 1_000_000;
const ANSWER_LIMIT_MS = 1000;

const [text, number] = [optionalText, v.fallback(v.number(), 0)];
const words = v.fallback(listOf(v.string()), []);

const playerSchema = v.object({
  PlaybackStatus: text,
  Position: number,
  Metadata: v.object({
    'xesam:title': text,
    'xesam:album': text,
    'xesam:artist': words,
    'xesam:albumArtist': words,
    'xesam:genre': words,
    'xesam:trackNumber': number,
    'mpris:length': number,
    'mpris:artUrl': text,
  }),
});
type Player = v.InferOutput<typeof playerSchema>;

/** A player that is stuck, or whose answer makes no sense, is left out. */
async function playersOn(bus: MessageBus): Promise<Player[]> {
  const getAll = {
    path: '/org/mpris/MediaPlayer2',
    interface: 'org.freedesktop.DBus.Properties',
    member: 'GetAll',
    signature: 's',
    body: ['org.mpris.MediaPlayer2.Player'],
  };
  const names = (await bus.listNames()).filter((name) => PLAYER_NAME.test(name));
  const answers = await Promise.allSettled(
    names.map(async (destination) =>
      v.parse(
        playerSchema,
        await bus.invoke({ ...getAll, destination }, { timeout: ANSWER_LIMIT_MS }),
      ),
    ),
  );
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []));
}

export class TrackReader {
  #cover: { url: string; cover: Track['cover'] } = { url: '', cover: null };

  async read(): Promise<Track | null> {
    if (process.platform !== 'linux') return null;
    // Without a session bus, nothing is playing.
    const players = await withSessionBus(playersOn).catch(() => []);
    const [player] = ['Playing', 'Paused'].flatMap((status) =>
      players.filter((each) => each.PlaybackStatus === status && each.Metadata['xesam:title']),
    );
    if (!player) return null;
    const tags = player.Metadata;
    const url = tags['mpris:artUrl'];
    if (url !== this.#cover.url) this.#cover = { url, cover: coverAt(url) };
    return {
      title: tags['xesam:title'],
      artist: tags['xesam:artist'].join(', '),
      album: tags['xesam:album'],
      albumArtist: tags['xesam:albumArtist'].join(', '),
      genres: tags['xesam:genre'],
      number: tags['xesam:trackNumber'],
      isPlaying: player.PlaybackStatus === 'Playing',
      positionS: Math.round(player.Position / MICROSECONDS),
      durationS: Math.round(tags['mpris:length'] / MICROSECONDS),
      cover: this.#cover.cover,
    };
  }
}

/** A cover on the web is not fetched: Oddshell goes online only when the user asks. */
function coverAt(url: string): Track['cover'] {
  if (!url.startsWith('file:///')) return null;
  const picture = nativeImage.createFromPath(fileURLToPath(url));
  if (picture.isEmpty()) return null;
  const pixel = picture.resize({ width: 1, height: 1, quality: 'best' }).toBitmap();
  return {
    png: picture.resize({ width: COVER_WIDTH }).toPNG().toString('base64'),
    color: [...pixel.subarray(0, 3)].reverse(),
  };
}
