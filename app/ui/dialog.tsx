import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { closeDialog } from '../state/shell.js';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  readonly actions?: ReactNode;
  /** Called on Enter in a field, and by a submit button. Without it, the content is not a form. */
  readonly onSubmit?: () => void;
  /** For a dialog that is part of the page, and so was not asked for with `showDialog`. */
  readonly onClose?: (() => void) | undefined;
  readonly children: ReactNode;
}

/** A modal dialog. The element with `data-autofocus` gets the focus first. */
export function Dialog({ title, wide, actions, onSubmit, onClose = closeDialog, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing it while it is still on the page gives the focus back to what opened it.
    return () => dialog.close();
  }, []);

  const content = (
    <>
      <div className="dialog-body">{children}</div>
      {actions && <div className="dialog-actions">{actions}</div>}
    </>
  );
  return (
    <dialog
      ref={ref}
      className={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={(event) => event.target === ref.current && onClose()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <button className="icon-button" aria-label="Close" onClick={onClose}>
          <X size={16} />
        </button>
      </div>
      {onSubmit ? (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit();
          }}
        >
          {content}
        </form>
      ) : (
        content
      )}
    </dialog>
  );
}

interface Question extends Pick<Props, 'onClose'> {
  readonly title: string;
  readonly confirm: string;
  readonly onConfirm: () => void;
  readonly children: ReactNode;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, confirm, onConfirm, onClose = closeDialog, children }: Question) {
  const agree = (): void => {
    onClose();
    onConfirm();
  };
  const actions = (
    <>
      <button className="button" data-autofocus onClick={onClose}>
        Cancel
      </button>
      <button className="button primary" onClick={agree}>
        {confirm}
      </button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={onClose}>
      <p>{children}</p>
    </Dialog>
  );
}

export const ConfirmText = ({ text, ...question }: Omit<Question, 'children'> & { text: string }) => (
  <Confirm {...question}>{text}</Confirm>
);
