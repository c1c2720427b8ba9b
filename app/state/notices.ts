import { type Notice, useShell } from './shell.js';

const NEWS_MS = 6000;
let nextId = 0;

export function dismiss(id: number): void {
  useShell.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** A notice takes the place of the one before it of its kind, unless that offers an action. */
function post(kind: Notice['kind'], message: string, action?: Notice['action']): number {
  const id = nextId++;
  const stays = (notice: Notice): boolean =>
    notice.message !== message && (notice.kind !== kind || notice.action !== undefined);
  useShell.setState(({ notices }) => ({ notices: [...notices.filter(stays), { id, kind, message, action }] }));
  return id;
}

/** Goes away by itself, unless it offers an action and is given no time. */
export function tell(message: string, action?: Notice['action'], ms = action ? undefined : NEWS_MS): void {
  const id = post('news', message, action);
  if (ms !== undefined) setTimeout(dismiss, ms, id);
}

/** Stays until it is dismissed. */
export const warn = (message: string, action?: Notice['action']): void => void post('failure', message, action);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const clearFailures = (): void =>
  useShell.setState(({ notices }) => ({ notices: notices.filter(({ kind, action }) => kind !== 'failure' || action) }));
