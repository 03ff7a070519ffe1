// These run with no ffmpeg on the PATH. test/long converts with a real one.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { planConversions } from '../../../../src/main/formats/imported/conversion-plan';
import { checkSlide } from '../../../../src/main/formats/slides/usable-media';
import type { VideoNeeds } from '../../../../src/shared/conversion';
import { temporaryFolder } from '../../../support/scratch';
import { fileOf, inspectWallpaper, lively, media, zipOf } from '../../../support/wallpapers';

beforeEach(() => void vi.stubEnv('PATH', temporaryFolder()));
afterEach(() => void vi.unstubAllEnvs());

const [withGpu, withoutGpu] = [() => Promise.resolve(true), () => Promise.resolve(false)];
// macOS is also searched in the folders of its package managers.
const testIfPathDecides = test.skipIf(process.platform === 'darwin');

testIfPathDecides.each([
  ['loop.avi', /AVI format\. Install ffmpeg/],
  ['rgb.mp4', /RGB colours.*Install ffmpeg/],
])('%s plays nowhere, and is refused with how to get ffmpeg', async (name, message) => {
  await expect(inspectWallpaper(fileOf(name, media(name)))).rejects.toMatchObject({
    code: 'unsupported_media',
    message: expect.stringMatching(message),
  });
});

testIfPathDecides.each([
  ['hevc.mp4', { codec: expect.stringMatching(/^h(vc|ev)1\./), isHdr: false }, /HEVC.*ffmpeg/],
  ['hdr.webm', { codec: expect.stringMatching(/^vp09\.02/), isHdr: true }, /HDR.*ffmpeg/],
])('%s needs ffmpeg only where Chromium would not play it', async (name, needs, message) => {
  const file = fileOf(name, media(name));
  const candidate = await inspectWallpaper(file);
  const canPlay = vi.fn<(needs: VideoNeeds) => Promise<boolean>>(withGpu);
  expect(await planConversions(candidate, canPlay)).toMatchObject({ conversions: [], notes: [] });
  expect(canPlay).toHaveBeenCalledWith({ ...needs, width: 64, height: 36 });
  await expect(planConversions(candidate, withoutGpu)).rejects.toThrow(message);

  expect(await checkSlide(file, name, withGpu)).toMatchObject({ ok: true });
  expect(await checkSlide(file, name, withoutGpu)).toMatchObject({ ok: false });
});

testIfPathDecides("a page's video is named, unless the page has it in another format", async () => {
  const videos = {
    'sky.mp4': media('hevc.mp4'),
    'sea.mp4': media('hevc.mp4'),
    'sea.webm': media('loop.webm'),
    'cut.webm': media('loop.webm').subarray(0, 600),
  };
  const candidate = await inspectWallpaper(zipOf(lively({}, {}, '', videos)));
  expect((await planConversions(candidate, withoutGpu)).warnings).toEqual([
    expect.stringMatching(/"cut\.webm" is cut short/),
    expect.stringMatching(/"sky\.mp4" is encoded with HEVC.*Install ffmpeg/),
  ]);
});
