import { useEffect, useState } from 'preact/hooks';
import { useServices } from '../services';

const systemIsLight = matchMedia('(prefers-color-scheme: light)');

/**
 * Tells a widget what lies behind it. Gives whether its card may follow the system's theme, which
 * it may not if the widget's text was made for a dark one.
 */
export function useWidgetLook(slug: string, isBare: boolean): boolean {
  const { frames } = useServices();
  const frame = frames.of(slug);
  const isRunning = frame?.state.value === 'running';
  // By revision, since an update may drop the theme.
  const [themed, setThemed] = useState<string>();
  useEffect(
    () =>
      frames.heard.on((news) => {
        if (news.message.oddshell === 'hasLightTheme') setThemed(news.frame.bundle.revision);
      }),
    [],
  );
  const isThemed = themed !== undefined && themed === frame?.bundle.revision;

  useEffect(() => {
    if (!isRunning) return undefined;
    // With no card it has pale text and a shadow, which can be read on any wallpaper.
    const tell = (): void =>
      frame.send('look', { theme: systemIsLight.matches && !isBare ? 'light' : 'dark', isBare });
    tell();
    systemIsLight.addEventListener('change', tell);
    return () => systemIsLight.removeEventListener('change', tell);
  }, [frame, isRunning, isBare]);
  return isThemed;
}
