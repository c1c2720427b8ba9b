import { type ComponentType, useEffect, useState } from 'react';
import { messageOf, warn } from '../state/notices.js';
import type { PropsFor } from '../state/requests.js';

/** For each kind of request, how to get the component that shows it. */
export type Views<Kind extends string> = { readonly [Each in Kind]: () => Promise<ComponentType<PropsFor<Each>>> };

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
  const kind = request?.kind;
  const View = kind === undefined ? undefined : loaded[kind];

  useEffect(() => {
    if (View || kind === undefined || !(kind in views)) return;
    views[kind as Kind]().then(
      (view) => setLoaded((all) => ({ ...all, [kind]: view as unknown as ComponentType<Request> })),
      (error) => {
        close();
        warn(`A part of the page could not be loaded. ${messageOf(error)}`);
      },
    );
  }, [View, kind, views, close]);

  return View && request && <View {...request} />;
}
