// Keeps each tab's guide and mistakes in step with its schema and its text.
import type { ConfigFile } from '../../core/document/index.js';
import { loadSchema, type Schema } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { parsedIn } from '../state/parsed.js';
import { openEditors } from '../state/shell.js';
import type { StoredSchema } from '../state/tab.js';
import { Background } from './background.js';

/** How long typing must pause before the file is checked. */
const PAUSE_MS = 200;

const schemas = new WeakMap<StoredSchema, Promise<Schema>>();
const followers = new Map<FileEditor, Follower>();

/** Builds each stored schema once. Rejects with `SchemaError`. */
export function schemaOf(stored: StoredSchema): Promise<Schema> {
  if (!schemas.has(stored)) schemas.set(stored, loadSchema(stored));
  return schemas.get(stored)!;
}

class Follower {
  readonly background: Background;
  #schema: Schema | undefined;
  #seen: ConfigFile | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #warned = false;

  constructor(
    private readonly editor: FileEditor,
    readonly stored: StoredSchema,
  ) {
    this.background = new Background(stored);
    void this.#load();
  }

  get #current(): boolean {
    return followers.get(this.editor) === this;
  }

  async #load(): Promise<void> {
    try {
      this.#schema = await schemaOf(this.stored);
      if (this.#current) this.update();
    } catch (error) {
      if (!this.#current) return;
      warn(`The schema ${this.stored.name} cannot be used. ${messageOf(error)}`);
      this.editor.update({ schema: undefined });
    }
  }

  update(): void {
    const { tab } = this.editor;
    if (!this.#schema) return;
    if (tab.guide !== this.#schema) {
      this.#seen = undefined;
      // This changes the store, and so leads here again.
      return this.editor.setGuide(this.#schema);
    }
    const { file, pending } = parsedIn(tab.textState);
    if (pending || file === this.#seen) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#check(file), this.#seen ? PAUSE_MS : 0);
    this.#seen = file;
  }

  async #check(file: ConfigFile): Promise<void> {
    const { mistakes, failure } = await this.background.ask(file, file.text);
    if (!this.#current) return;
    if (mistakes || failure) this.editor.setMistakes(file, mistakes ?? []);
    if (failure && !this.#warned) warn(`The file could not be checked against its schema. ${failure}`);
    this.#warned ||= failure !== undefined;
  }

  stop(): void {
    followers.delete(this.editor);
    clearTimeout(this.#timer);
    this.background.stop();
    if (this.editor.isOpen && this.editor.tab.guide) this.editor.setGuide(undefined);
  }
}

export const backgroundOf = (editor: FileEditor): Background | undefined => followers.get(editor)?.background;

/** To be called whenever anything has changed. */
export function followSchemas(): void {
  for (const [editor, follower] of followers)
    if (!editor.isOpen || editor.tab.schema !== follower.stored) follower.stop();
  for (const editor of openEditors()) {
    const { schema } = editor.tab;
    if (schema && !followers.has(editor)) followers.set(editor, new Follower(editor, schema));
    followers.get(editor)?.update();
  }
}
