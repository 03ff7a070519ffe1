import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIVE_STATUSES, STATUS_NAMES } from '../../../shared/post-statuses';
import { useServices } from '../services';
import { ChoiceRow } from '../ui/settings-row';
import { FormSheet, TextField } from './form-sheet';
import { COLLECTIONS, type Collection, type SitePost } from './site-state';
import { useLoaded } from './use-loaded';

interface Fields {
  title: string;
  content: string;
  status: string;
  /** In the user's own time zone, to the minute. */
  date: string;
}

const BLANK: Fields = { title: '', content: '', status: 'draft', date: '' };

function fieldsOf({ title, content, status, date_gmt }: SitePost): Fields {
  const time = new Date(`${date_gmt}Z`);
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return { title: title.raw, content: content.raw, status, date: local.toISOString().slice(0, 16) };
}

export function PostEditor({ route }: { route: string }): JSX.Element | null {
  const { bridge, site } = useServices();
  const [collection, id] = route.split('/') as [Collection, string?];
  function close(): void {
    site.editing.value = null;
    // The sheet may hand the focus back to the app whose link opened it, which raises that app.
    requestAnimationFrame(() => site.open());
  }
  const [stored] = useLoaded(async () => {
    if (!id) return BLANK;
    const { body } = await bridge
      .askSite('GET', `${route}?context=edit`, null)
      .catch((error: unknown) => {
        close();
        throw error;
      });
    return fieldsOf(body as SitePost);
  }, []);
  // Only these are sent, so that a change which an app made meanwhile to another field survives.
  const [changes, setChanges] = useState<Partial<Fields>>({});
  if (!stored) return null;

  const shown = { ...stored, ...changes };
  const change = (name: keyof Fields) => (value: string) =>
    setChanges((before) => ({ ...before, [name]: value }));
  const statuses = Object.entries(STATUS_NAMES).filter(
    ([status]) => LIVE_STATUSES.includes(status) || status === shown.status,
  );
  const save = (): Promise<unknown> =>
    bridge.askSite('POST', route, {
      ...changes,
      date: changes.date ? new Date(changes.date).toISOString() : undefined,
    });
  return (
    <FormSheet
      title={`${id ? 'Edit' : 'New'} ${COLLECTIONS[collection].singular}`}
      submitLabel="Save"
      submit={save}
      onClose={close}
    >
      <TextField label="Title" value={shown.title} onInput={change('title')} />
      <TextField
        label="Content"
        type="textarea"
        value={shown.content}
        onInput={change('content')}
      />
      <TextField label="Date" type="datetime-local" value={shown.date} onInput={change('date')} />
      <div class="settings-group">
        <ChoiceRow
          label="Status"
          hint="The date decides between Published and Scheduled."
          choices={statuses}
          value={shown.status}
          onChange={change('status')}
        />
      </div>
    </FormSheet>
  );
}
