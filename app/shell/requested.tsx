import { type ComponentType, useEffect, useState } from 'react';
import { messageOf, warn } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';

/** A component, or how to load it. */
type Source<Props> = { view: ComponentType<Props> } | (() => Promise<ComponentType<Props>>);

/** What shows each kind of request. */
export type Views<Kind extends string> = { readonly [Each in Kind]: Source<PropsFor<Each>> };

interface Props<Request extends { kind: string }, Kind extends string> {
  readonly request: Request | undefined;
  /** A request of any other kind is left to another part of the page. */
  readonly views: Views<Kind>;
  /** Withdraws a request that cannot be shown. */
  readonly close: () => void;
}

/**
 * Shows a dialog or a screen, and loads its code the first time. It does without `lazy`, since React holds back what
 * replaces a fallback for 300 ms.
 */
export function Requested<Request extends { kind: string }, Kind extends string>(props: Props<Request, Kind>) {
  const { request, views, close } = props;
  const [loaded, setLoaded] = useState<Record<string, ComponentType<Request>>>({});
  const kind = request?.kind ?? '';
  const source = views[kind as Kind] as unknown as Source<Request> | undefined;
  const View = typeof source === 'function' ? loaded[kind] : source?.view;

  useEffect(() => {
    if (View || typeof source !== 'function') return;
    source().then(
      (view) => setLoaded((all) => ({ ...all, [kind]: view })),
      (error) => {
        close();
        warn(`A part of the page could not be loaded. ${messageOf(error)}`);
      },
    );
    // Escape closes it even before it is there.
    const listening = new AbortController();
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), listening);
    return () => listening.abort();
  }, [View, kind, source, close]);

  return View && request && <View {...request} />;
}
