import { visible } from '../../core/text/index.js';
import './file-switch.css';

interface Props {
  readonly names: readonly string[];
  readonly shown: number;
  readonly onShow: (index: number) => void;
}

/** Picks which of several files is on show. */
export function FileSwitch({ names, shown, onShow }: Props) {
  if (names.length < 2) return null;
  return (
    <div className="file-switch" role="group" aria-label="File on show">
      {names.map((name, i) => (
        <button key={i} type="button" aria-pressed={i === shown} onClick={() => onShow(i)}>
          {visible(name)}
        </button>
      ))}
    </div>
  );
}
