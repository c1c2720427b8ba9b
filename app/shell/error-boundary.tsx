import { Component, type ReactNode } from 'react';
import { canHold, encode } from '../../core/text/index.js';
import { downloadBytes } from '../files/download-bytes.js';
import { messageOf } from '../state/notices.js';
import { closeDialog, openTabs } from '../state/shell.js';
import type { Tab } from '../state/tab.js';

/** From the editor's text alone, with no parser, which may be what failed. */
function rescue({ textState, original }: Tab): void {
  const [text, { name, encoding }] = [textState.sliceDoc(), original.origin];
  downloadBytes(name, canHold(encoding.charset, text) ? encode(text, encoding) : new TextEncoder().encode(text));
}

interface Props {
  /** Set where the rest of the editor, with its Download button, outlives the error. */
  readonly partial?: boolean;
  readonly children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { message?: string | undefined }> {
  override state: { message?: string | undefined } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  #retry = (): void => {
    closeDialog();
    this.setState({ message: undefined });
  };

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div className="crash" role="alert">
        <h2>{this.props.partial ? 'The form' : 'The page'} could not be drawn</h2>
        <p>Your text is safe. The cause: {this.state.message}</p>
        {!this.props.partial &&
          openTabs().map((tab) => (
            <button key={tab.id} className="button primary" onClick={() => rescue(tab)}>
              Download {tab.original.origin.name}
            </button>
          ))}
        <button className="button" onClick={this.#retry}>
          Try again
        </button>
      </div>
    );
  }
}
