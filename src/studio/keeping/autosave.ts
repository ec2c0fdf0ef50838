import type { Notice } from '../notices';
import type { Studio } from '../studio';
import { isSaved, titleOfFile } from './record';

const ADVICE = 'You can go on working, but save your models as files before you leave.';
const REFUSALS = {
  full: `The browser’s storage is full, so your latest changes are not saved. ${ADVICE}`,
  blocked: `The browser’s storage is blocked, so your changes are not saved. ${ADVICE}`,
};

/** Stores every edit as it is made, before the model has had the chance to do any harm. */
export function autosave(studio: Studio): void {
  const { document, library, playback, notices, panel } = studio;
  const showFiles = (): void => {
    panel.value = 'files';
  };

  document.onEdit.subscribe(() => {
    const { id } = document.origin;
    document.origin = { id: library.save(document.source, library.titleOf(id) ?? studio.title, id) };
    if (library.refusal.value || document.origin.id === id) return;
    if (id) notices.post({ message: 'Another tab has changed this model, so your edit is saved as a copy.' });
    else if (library.ids.length === 1) notices.post({ message: 'Your changes are saved as you go, under Files.' });
  });

  playback.onChange.subscribe(() => {
    const { attempt } = playback;
    const { source, origin } = document;
    if (!origin.id || attempt?.source !== source || !attempt.model) return;
    library.retitle(origin.id, attempt.model.about.name ?? titleOfFile(source));
  });

  let warning: Notice | undefined;
  const askToStay = (event: Event): void => event.preventDefault();
  library.refusal.subscribe((refusal) => {
    if (warning) notices.dismiss(warning);
    warning = refusal && { message: REFUSALS[refusal], problem: true, action: { label: 'Show', run: showFiles } };
    if (warning) notices.post(warning);
    (refusal ? addEventListener : removeEventListener)('beforeunload', askToStay);
  });

  addEventListener('storage', () => library.changes.announce());
}

/** Returns false if the model is gone or cannot be read. */
export function openSaved({ document, library, notices }: Studio, id: string): boolean {
  const record = library.take(id);
  if (isSaved(record)) document.open(record.source, { id });
  else if (record) {
    const why = record.fault === 'later' ? 'was saved by a later release of Plastochron' : 'is damaged';
    notices.post({ message: `A model of yours ${why}, and cannot be opened. It is left as it is.`, problem: true });
  }
  return isSaved(record);
}
