import { preferences } from './preferences.ts';

/** Each sound is a few notes, in hertz, played one after the other. */
const SOUNDS = {
  pass: [523, 784],
  fail: [311, 233],
  hire: [392, 523],
  turnOver: [660],
  success: [523, 659, 784, 1047],
  miss: [392, 349],
};
const NOTE_SECONDS = 0.1;

let audio: AudioContext | undefined;

/** Does nothing unless the player has switched sound on. */
export function playSound(name: keyof typeof SOUNDS): void {
  if (!preferences().sound) return;
  audio ??= new AudioContext();
  const context = audio;
  // A browser keeps sound paused until the page has been tapped.
  context.resume().catch(() => {});
  SOUNDS[name].forEach((frequency, i) => {
    const start = context.currentTime + i * NOTE_SECONDS;
    const tone = new OscillatorNode(context, { type: 'triangle', frequency });
    const volume = new GainNode(context);
    volume.gain.setValueAtTime(0.2, start).exponentialRampToValueAtTime(0.001, start + 2.5 * NOTE_SECONDS);
    tone.connect(volume).connect(context.destination);
    tone.start(start);
    tone.stop(start + 2.5 * NOTE_SECONDS);
  });
}
