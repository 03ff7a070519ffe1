// The user's own ffmpeg. Oddshell ships none.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as v from 'valibot';
import { oneLine } from '../../../shared/format';
import { outputOf } from '../../system/output-of';

const INSTALL_COMMANDS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: '"brew install ffmpeg"',
  win32: '"winget install ffmpeg", and then start Oddshell again',
};
export const GET_FFMPEG = `Install ffmpeg (${INSTALL_COMMANDS[process.platform] ?? 'on Debian or Ubuntu, "sudo apt install ffmpeg"'})`;

/** The empty one is the PATH, which for a program that the Finder starts lacks Homebrew and MacPorts. */
const FOLDERS =
  process.platform === 'darwin'
    ? ['', '/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin']
    : [''];

/** A playlist in a video's clothes could otherwise have ffmpeg read other files, or the network. */
const SAFE_INPUT =
  '-protocol_whitelist file -format_whitelist mov,matroska,avi,asf,mpeg,mpegvideo,mpegts,flv,ogg,mxf,rm';

/** The first that ffmpeg has is used. Fedora's, for one, has no H.264. */
const OUTPUTS = [
  {
    encoder: 'libx264',
    extension: 'mp4',
    flags: '-preset veryfast -crf 18 -c:a aac -movflags +faststart',
  },
  {
    encoder: 'libvpx-vp9',
    extension: 'webm',
    flags: '-crf 24 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1 -c:a libopus',
  },
];

const HDR_TRANSFERS = ['smpte2084', 'arib-std-b67'];
/** HDR's white for paper is 203 nits (ITU-R BT.2408). Mobius leaves what is darker nearly as it is. */
const TONE_MAPPING =
  'zscale=t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:param=0.6:desat=0,zscale=t=bt709:m=bt709:r=tv';
/** Square pixels, and the even sides that 4:2:0 needs. */
const EVEN_SIZE = 'scale=ceil(iw*sar/2)*2:ceil(ih/2)*2:out_color_matrix=bt709:out_range=tv';
/** A WMV may claim 1,000 frames a second, and would be padded to that. */
const MOST_FPS = 60;
const LONGEST_COMPLAINT = 300;

const probeSchema = v.object({
  format: v.object({ duration: v.optional(v.string()) }),
  streams: v.tuple([
    v.object({
      width: v.pipe(v.number(), v.minValue(1)),
      height: v.number(),
      color_transfer: v.optional(v.string(), ''),
    }),
  ]),
});

export interface Probe {
  width: number;
  height: number;
  durationS?: number;
  hdrTransfer?: string;
}

export interface Watch {
  signal?: AbortSignal;
  /** With the seconds of video that are done. */
  onProgress: (doneS: number) => void;
}

export class Ffmpeg {
  private constructor(
    private readonly folder: string,
    private readonly output: (typeof OUTPUTS)[number],
  ) {}

  /** Looked for each time, as the user may just have installed it. */
  static async find(): Promise<Ffmpeg | undefined> {
    for (const folder of FOLDERS) {
      const encoders = await outputOf(path.join(folder, 'ffmpeg'), '-hide_banner', '-encoders');
      const output = OUTPUTS.find(({ encoder }) => encoders.includes(` ${encoder} `));
      if (output) return new Ffmpeg(folder, output);
    }
    return undefined;
  }

  get extension(): string {
    return this.output.extension;
  }

  /** Nothing if it finds no moving picture. */
  async probe(file: string): Promise<Probe | undefined> {
    const flags = `-v error -of json -select_streams V:0 -show_entries format=duration:stream=width,height,color_transfer ${SAFE_INPUT}`;
    const json = await outputOf(
      path.join(this.folder, 'ffprobe'),
      ...flags.split(' '),
      `file:${file}`,
    );
    const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), probeSchema), json);
    if (!parsed.success) return undefined;
    const [{ width, height, color_transfer: transfer }] = parsed.output.streams;
    const durationS = Number(parsed.output.format.duration) || undefined;
    return {
      width,
      height,
      durationS,
      hdrTransfer: HDR_TRANSFERS.find((known) => known === transfer),
    };
  }

  /** Gives ffmpeg's complaint, if it fails. */
  async convert(
    from: string,
    to: string,
    probe: Probe,
    { signal, onProgress }: Watch,
  ): Promise<string | undefined> {
    const { encoder, flags } = this.output;
    const filters = [
      'yadif=deint=interlaced',
      ...toneMapping(probe),
      EVEN_SIZE,
      'setsar=1',
      'format=yuv420p',
    ];
    const args = [
      ...`-nostdin -v error -progress pipe:1 ${SAFE_INPUT} -i`.split(' '),
      `file:${from}`,
      ...`-map 0:V:0 -map 0:a:0? -map_metadata -1 -vf ${filters.join()} -c:v ${encoder} ${flags} -fpsmax ${MOST_FPS} -ac 2`.split(
        ' ',
      ),
      ...'-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv'.split(' '),
      `file:${to}`,
    ];
    signal?.throwIfAborted();
    const child = spawn(path.join(this.folder, 'ffmpeg'), args, { windowsHide: true });
    const kill = (): boolean => child.kill('SIGKILL');
    process.once('exit', kill);
    signal?.addEventListener('abort', kill);
    let complaint = '';
    createInterface(child.stderr).on('line', (line) => (complaint ||= line));
    createInterface(child.stdout).on('line', (line) => {
      const microseconds = /^out_time_us=(\d+)/.exec(line)?.[1];
      if (microseconds) onProgress(Number(microseconds) / 1e6);
    });
    try {
      if (child.pid) yieldToOthers(child.pid);
      const [code] = (await once(child, 'close')) as [number | null];
      signal?.throwIfAborted();
      return code === 0
        ? undefined
        : oneLine(complaint).slice(0, LONGEST_COMPLAINT) || 'it was stopped';
    } finally {
      process.off('exit', kill);
      signal?.removeEventListener('abort', kill);
    }
  }
}

/** Many files name their transfer only in the container, from where no filter gets it. */
function toneMapping({ hdrTransfer }: Probe): string[] {
  if (!hdrTransfer) return [];
  return [
    `setparams=color_trc=${hdrTransfer}:color_primaries=bt2020:colorspace=bt2020nc`,
    TONE_MAPPING,
  ];
}

function yieldToOthers(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended, or already runs at a lower priority.
  }
}
