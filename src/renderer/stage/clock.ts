export function showClock(): void {
  const clock = Object.assign(document.createElement('time'), { className: 'clock' });
  const tell = (): void => {
    clock.textContent = new Date().toLocaleTimeString([], { timeStyle: 'short' });
    setTimeout(tell, 60_000 - (Date.now() % 60_000));
  };
  tell();
  document.body.append(clock);
}
