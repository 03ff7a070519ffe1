import { BookOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { HELP_LABELS, HELP_TOPICS } from '../../../shared/help';
import { keysOf, SHORTCUT_NAMES, SHORTCUTS } from '../../../shared/shortcuts';
import { IS_MAC } from '../../frame/keyboard';
import { useServices } from '../services';
import { Section } from '../settings/section';
import { Button } from '../ui/button';
import { Caption } from '../ui/settings-row';
import { PageHeader } from './page-header';

const WORDS = {
  'Your desktop':
    "Your computer's own. Wallpapers and widgets that you put there stay when every window is closed.",
  'The Oddshell window':
    'A small desktop of its own, for apps, for trying things, and for widgets that you want kept inside.',
  '.wp files':
    'Wallpapers, widgets and apps made for ODD, a separate project. Each runs offline, shut off from your files, until you allow it more in its details.',
};

export function HelpPage(): JSX.Element {
  const { bridge } = useServices();
  return (
    <>
      <PageHeader title="Help">
        <Button kind="primary" icon={BookOpen} onClick={() => void bridge.help('guide')}>
          Read the guide
        </Button>
      </PageHeader>
      <Section title="What is what">
        {Object.entries(WORDS).map(([word, meaning]) => (
          <div key={word} class="settings-row">
            <Caption label={word} hint={meaning} />
          </div>
        ))}
      </Section>
      <Section title="If something is wrong">
        <div class="settings-row settings-form">
          {HELP_TOPICS.filter((topic) => topic !== 'guide').map((topic) => (
            <Button key={topic} onClick={() => void bridge.help(topic)}>
              {HELP_LABELS[topic]}
            </Button>
          ))}
        </div>
      </Section>
      <Section title="Keyboard">
        {SHORTCUT_NAMES.map((name) => (
          <div key={name} class="settings-row">
            <span class="grow">{SHORTCUTS[name].label}</span>
            <kbd>{keysOf(name, IS_MAC)}</kbd>
          </div>
        ))}
      </Section>
    </>
  );
}
