import type { Unsubscribe } from '../../../shared/emitter';
import { messageOf } from '../../../shared/errors';
import type { AudioLevels } from '../../../shared/scene-contract';
import { nextLevels, SAMPLE_INTERVAL_MS } from './audio-levels';

/** The sound stays in the shell. A scene is given four numbers, and null once listening stops. */
export function listenToMicrophone(
  onLevels: (levels: AudioLevels | null) => void,
  onFailure: (sentence: string) => void,
): Unsubscribe {
  const stopping = navigator.mediaDevices.getUserMedia({ audio: true }).then(
    (stream) => analyse(stream, onLevels),
    (error: unknown) =>
      onFailure(
        `The microphone cannot be used (${messageOf(error)}). Check that one is connected.`,
      ),
  );
  return () => void stopping.then((stop) => stop?.());
}

function analyse(stream: MediaStream, onLevels: (levels: AudioLevels | null) => void): Unsubscribe {
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 1024, smoothingTimeConstant: 0.72 });
  context.createMediaStreamSource(stream).connect(analyser);
  const spectrum = new Uint8Array(analyser.frequencyBinCount);
  let levels: AudioLevels | undefined;
  const timer = setInterval(() => {
    analyser.getByteFrequencyData(spectrum);
    levels = nextLevels(spectrum, context.sampleRate, levels);
    onLevels(levels);
  }, SAMPLE_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    for (const track of stream.getTracks()) track.stop();
    void context.close();
    onLevels(null);
  };
}
