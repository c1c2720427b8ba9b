// Keeps each tab's guide and mistakes in step with its schema and its text.
import type { ConfigFile } from '../../core/document/index.js';
import { loadSchema, type Schema } from '../../core/schema/index.js';
import { messageOf, warn } from '../state/notices.js';
import { parsedIn } from '../state/parsed.js';
import { findTab, updateTab, useApp } from '../state/store.js';
import type { StoredSchema } from '../state/tab.js';
import { setGuide, setMistakes } from '../state/tabs.js';
import { Background } from './background.js';

/** How long typing must pause before the file is checked. */
const PAUSE_MS = 200;

const schemas = new WeakMap<StoredSchema, Promise<Schema>>();
const followers = new Map<string, Follower>();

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
    private readonly id: string,
    readonly stored: StoredSchema,
  ) {
    this.background = new Background(stored);
    void this.#load();
  }

  get #current(): boolean {
    return followers.get(this.id) === this;
  }

  async #load(): Promise<void> {
    try {
      this.#schema = await schemaOf(this.stored);
      if (this.#current) this.update();
    } catch (error) {
      if (!this.#current) return;
      warn(`The schema ${this.stored.name} cannot be used. ${messageOf(error)}`);
      updateTab(this.id, { schema: undefined });
    }
  }

  update(): void {
    const tab = findTab(this.id);
    if (!tab || !this.#schema) return;
    if (tab.guide !== this.#schema) {
      this.#seen = undefined;
      // This changes the store, and so leads here again.
      return setGuide(this.id, this.#schema);
    }
    const { file, pending } = parsedIn(tab.editor);
    if (pending || file === this.#seen) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#check(file), this.#seen ? PAUSE_MS : 0);
    this.#seen = file;
  }

  async #check(file: ConfigFile): Promise<void> {
    const { mistakes, failure } = await this.background.ask(file, file.text);
    if (!this.#current) return;
    if (mistakes || failure) setMistakes(this.id, file, mistakes ?? []);
    if (failure && !this.#warned) warn(`The file could not be checked against its schema. ${failure}`);
    this.#warned ||= failure !== undefined;
  }

  stop(): void {
    followers.delete(this.id);
    clearTimeout(this.#timer);
    this.background.stop();
    if (findTab(this.id)?.guide) setGuide(this.id, undefined);
  }
}

export const backgroundOf = (id: string): Background | undefined => followers.get(id)?.background;

/** To be called whenever the store has changed. */
export function followSchemas(): void {
  for (const [id, follower] of followers) if (findTab(id)?.schema !== follower.stored) follower.stop();
  for (const { id, schema } of useApp.getState().tabs) {
    if (schema && !followers.has(id)) followers.set(id, new Follower(id, schema));
    followers.get(id)?.update();
  }
}
