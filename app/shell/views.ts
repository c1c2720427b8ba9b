// The dialogs and screens that need the workbench. The rest are in app.tsx.
import { RenameDialog } from '../form/rename-dialog.js';
import type { DialogRequest, ScreenRequest } from '../state/requests.js';
import { ConfirmText } from '../ui/dialog.js';
import type { Views } from './requested.js';

export const DIALOGS: Views<Exclude<DialogRequest['kind'], 'unlock'>> = {
  // A key opens these two, and the next key must not land in the field behind them.
  confirm: { view: ConfirmText },
  rename: { view: RenameDialog },
  'change-kind': async () => (await import('../form/change-kind-dialog.js')).ChangeKindDialog,
  'changed-on-disk': async () => (await import('../files/changed-on-disk.js')).ChangedOnDiskDialog,
  changes: async () => (await import('../changes/changes-dialog.js')).ChangesDialog,
  drafts: async () => (await import('../files/drafts-dialog.js')).DraftsDialog,
  'not-listed': async () => (await import('../folder/folder-panel.js')).NotListedDialog,
  paste: async () => (await import('./paste-dialog.js')).PasteDialog,
  problems: async () => (await import('./problems-dialog.js')).ProblemsDialog,
  schema: async () => (await import('../schema/schema-dialog.js')).SchemaDialog,
  'setup-ready': async () => (await import('../setup/maker/ready-dialog.js')).ReadyDialog,
  share: async () => (await import('../share/share-dialog.js')).ShareDialog,
};

/** Each comes from the module that asks for it, which is loaded by then, so the page is never blank meanwhile. */
export const SCREENS: Views<Exclude<ScreenRequest['kind'], 'setup'>> = {
  maker: async () => (await import('../setup/open-maker.js')).MakerScreen,
  merge: async () => (await import('../upgrade/start.js')).MergeScreen,
};
