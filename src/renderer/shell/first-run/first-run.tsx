import { CircleAlert, CircleCheck } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../../shared/errors';
import { STILL_RUNNING } from '../../../shared/preferences';
import { useServices } from '../services';
import { useLoaded } from '../site/use-loaded';
import { Button } from '../ui/button';
import { SwitchRow } from '../ui/settings-row';
import { firstOffers, type Offer } from './offers';
import './first-run.css';

interface Outcome {
  results: { text: string; hasFailed: boolean }[];
  wayBack: string;
}

/** One question, and then what came of it. It blocks nothing, and nothing happens until it is accepted. */
export function FirstRun(): JSX.Element | null {
  const { model, bridge } = useServices();
  const [outcome, setOutcome] = useState<Outcome>();

  async function accept(offers: Offer[]): Promise<void> {
    const results: Outcome['results'] = [];
    for (const offer of offers) {
      results.push(
        await offer.accept().then(
          (text) => ({ text, hasFailed: false }),
          (error: unknown) => ({ text: messageOf(error), hasFailed: true }),
        ),
      );
    }
    if (results.length > 0) setOutcome({ results, wayBack: await bridge.wayBack() });
    model.save({ showsWelcome: false });
  }

  if (outcome) return <Result {...outcome} onClose={() => setOutcome(undefined)} />;
  return model.preferences.showsWelcome.value ? <Question onAccept={accept} /> : null;
}

function Question(props: { onAccept: (offers: Offer[]) => Promise<void> }): JSX.Element | null {
  const services = useServices();
  const [offers] = useLoaded(() => firstOffers(services), []);
  const [declined, setDeclined] = useState<Record<string, boolean | undefined>>({});
  const [isBusy, setIsBusy] = useState(false);
  if (!offers) return null;
  const skip = (): void => services.model.save({ showsWelcome: false });
  function accept(all: Offer[]): void {
    if (isBusy) return;
    setIsBusy(true);
    void props.onAccept(all.filter(({ label }) => !declined[label]));
  }
  return (
    <Panel title="Make yourself at home" onEscape={skip}>
      <p class="soft">
        This is the Oddshell window, for trying things. Wallpapers and widgets can live on your own
        desktop too, and stay there when you close it.
      </p>
      <div class="settings-group">
        {offers.map(({ label, hint }) => (
          <SwitchRow
            key={label}
            label={label}
            hint={hint}
            value={!declined[label]}
            onChange={(isOn) => setDeclined({ ...declined, [label]: !isOn })}
          />
        ))}
      </div>
      <div class="row">
        <Button onClick={skip}>Skip</Button>
        <Button kind="primary" autofocus={isUnattended()} onClick={() => accept(offers)}>
          {isBusy ? 'Setting up…' : 'Set up my desktop'}
        </Button>
      </div>
    </Panel>
  );
}

function Result({ results, wayBack, onClose }: Outcome & { onClose: () => void }): JSX.Element {
  const { model, bridge } = useServices();
  const isOnDesktop =
    model.liveDisplays().length > 0 ||
    model.wallpaper.value.hasStill ||
    model.preferences.widgets.value.some(({ outside }) => outside);
  function showDesktop(): void {
    // This panel has said it, and a notification would cover the result.
    model.save({ opensShop: true, notified: [STILL_RUNNING, ...model.preferences.notified.value] });
    void bridge.closeWindow();
  }
  const hasFailed = results.some((result) => result.hasFailed);
  return (
    <Panel title={hasFailed ? 'Not all of it worked' : 'You are all set'} onEscape={onClose}>
      <ul>
        {results.map(({ text, hasFailed }) => (
          <li key={text} class="row" data-failed={hasFailed}>
            {hasFailed ? <CircleAlert size={18} /> : <CircleCheck size={18} />}
            {text}
          </li>
        ))}
      </ul>
      {isOnDesktop && (
        <p class="soft">You no longer need this window. To change anything later, {wayBack}.</p>
      )}
      <div class="row">
        <Button autofocus={!isOnDesktop} onClick={onClose}>
          {isOnDesktop ? 'Stay in this window' : 'Done'}
        </Button>
        {isOnDesktop && (
          <Button kind="primary" autofocus onClick={showDesktop}>
            Show my desktop
          </Button>
        )}
      </div>
    </Panel>
  );
}

function Panel(props: {
  title: string;
  onEscape: () => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section
      class="first-run themed"
      aria-label="Welcome"
      onKeyDown={({ key }) => key === 'Escape' && props.onEscape()}
    >
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

/** A first start with a file, or with an app to open, has given the keyboard to that. */
function isUnattended(): boolean {
  return document.activeElement === document.body;
}
