// The only page that hears the microphone. All that leaves it is four numbers, or why it cannot.
import { messageOf } from '../../shared/errors';
import type { AudioLevels } from '../../shared/scene-contract';
import { nextLevels, SAMPLE_INTERVAL_MS } from './audio-levels';

function analyse(stream: MediaStream): void {
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 1024, smoothingTimeConstant: 0.72 });
  context.createMediaStreamSource(stream).connect(analyser);
  const spectrum = new Uint8Array(analyser.frequencyBinCount);
  let levels: AudioLevels | undefined;
  setInterval(() => {
    analyser.getByteFrequencyData(spectrum);
    levels = nextLevels(spectrum, context.sampleRate, levels);
    postMessage({ levels });
  }, SAMPLE_INTERVAL_MS);
}

navigator.mediaDevices
  .getUserMedia({ audio: true })
  .then(analyse, (error: unknown) => postMessage({ failure: messageOf(error) }));
