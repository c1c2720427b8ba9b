// The dialogs and screens that can be asked for, as data. `shell/` has the components that show them.
import type { ConfigFile } from '../../core/document/index.js';
import type { Files, Original, Setup } from '../../core/share/index.js';
import type { Path } from '../../core/tree/index.js';
import type { SetupPlan } from '../setup/maker/plan.js';
import type { FileEditor } from './file-editor.js';
import type { Tab } from './tab.js';

export type DialogRequest =
  | { kind: 'confirm'; title: string; text: string; confirm: string; onConfirm: () => void }
  | { kind: 'change-kind'; name: string; dropped: string[]; left: string; unsplit: boolean; onConfirm: () => void }
  | { kind: 'changed-on-disk'; id: string; name: string; onOverwrite: () => void }
  | { kind: 'changes'; original: ConfigFile; file: ConfigFile; secretsShown: boolean }
  | { kind: 'drafts' }
  | { kind: 'not-listed' }
  | { kind: 'paste' }
  | { kind: 'problems'; editor: FileEditor }
  | { kind: 'rename'; editor: FileEditor; path: Path }
  | { kind: 'schema'; editor: FileEditor }
  | { kind: 'setup-ready'; setup: Setup }
  | { kind: 'share'; tabs: readonly Tab[]; active: Tab }
  | { kind: 'unlock'; link: string };

export type ScreenRequest =
  | { kind: 'maker'; sources: readonly Original[]; first: Original; start: SetupPlan | undefined }
  | { kind: 'merge' }
  | { kind: 'setup'; id: string; setup: Setup; templates: Files; editable: boolean };

/** The props of the component that shows one kind of request. */
export type PropsFor<Kind> = Readonly<Extract<DialogRequest | ScreenRequest, { kind: Kind }>>;
