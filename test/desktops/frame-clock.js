// Prints how many milliseconds XWayland takes over ten frames of a window. With a GPU, Chromium waits
// for this clock before each frame. Without one it does not, so no screenshot would show a slow clock.
import x11 from 'x11';

const FRAMES = 10;
const window = Number(process.argv[2]);

x11.createClient((_, { client }) =>
  client.require('present', (_, present) => {
    const began = performance.now();
    client.on('event', ({ name, serial, msc }) => {
      if (name !== 'PresentCompleteNotify') return;
      // XWayland answers a frame early, so the next but one is what makes it wait.
      if (serial < FRAMES) return present.NotifyMSC(window, serial + 1, msc + 2);
      console.log(Math.round(performance.now() - began));
      client.terminate();
    });
    present.SelectInput(client.AllocID(), window, present.EventMask.CompleteNotify);
    present.NotifyMSC(window, 0, 0);
  }),
);
