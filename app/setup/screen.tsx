import { type ReactNode, useEffect } from 'react';
import { Logo } from '../ui/logo.js';
import { useNarrow } from '../ui/use-narrow.js';
import './screen.css';

interface Props {
  readonly title: string;
  readonly actions: ReactNode;
  readonly side: ReactNode;
  /** The files. On a phone they follow the main content. */
  readonly text: ReactNode;
  readonly status: readonly [string, string];
  readonly children: ReactNode;
}

/** The frame that the guided setup and its maker share. */
export function Screen({ title, actions, side, text, status, children }: Props) {
  const narrow = useNarrow();
  useEffect(() => {
    document.title = `${title} · Confweave`;
    return () => void (document.title = 'Confweave');
  }, [title]);
  return (
    <div className="screen">
      <header className="screen-head">
        <Logo />
        <p>{title}</p>
        <div>{actions}</div>
      </header>
      {side}
      <main>
        <div className="screen-column">
          {children}
          {narrow && (
            <details className="screen-text">
              <summary>Show the text</summary>
              {text}
            </details>
          )}
        </div>
      </main>
      {!narrow && (
        <section className="screen-text" aria-label="Text">
          {text}
        </section>
      )}
      <footer className="screen-foot">
        <span>{status[0]}</span>
        <span>{status[1]}</span>
      </footer>
    </div>
  );
}
