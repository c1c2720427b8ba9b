import { useEffect, useState } from 'react';
import { messageOf } from '../state/notices.js';
import { closeDialog } from '../state/shell.js';
import { showFailuresWith } from './failure.js';

/** Runs one step of the dialog. `doing` is shown until it ends. Unless it `stays`, the dialog then closes. */
export type Attempt = (doing: string, step: () => Promise<unknown>, stays?: boolean) => void;

export function useAttempt(): { attempt: Attempt; doing?: string; failure?: string } {
  const [state, setState] = useState<{ doing?: string; failure?: string }>({});
  useEffect(() => showFailuresWith((failure) => setState({ failure })), []);
  const attempt: Attempt = (doing, step, stays) => {
    if (state.doing) return;
    setState({ doing });
    step().then(
      () => (stays ? setState({}) : closeDialog()),
      (error) => setState({ failure: messageOf(error) }),
    );
  };
  return { ...state, attempt };
}
