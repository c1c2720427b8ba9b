import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { Popover } from '../../ui/popover.js';
import { TextField } from '../../ui/text-field.js';
import type { AidProps } from './aid-props.js';

const MAPPING = /^(?:(\d+(?:\.\d+){3}|\[[\da-f:]+\]):)?([\d-]+):([\d-]+)(?:\/(tcp|udp))?$/;
const LOOPBACK = '127.0.0.1';
const HIGHEST = 65535;

interface Mapping {
  readonly address: string | undefined;
  readonly outside: string;
  readonly inside: string;
  readonly protocol: string | undefined;
}

const isPorts = (text: string): boolean =>
  /^\d+(?:-\d+)?$/.test(text) && text.split('-').every((port) => Number(port) <= HIGHEST);

/** A half-typed port stays here, and the file has the mapping as it was until both are whole. */
function Parts({ start, write }: { start: Mapping; write(text: string): void }) {
  const [first] = useState(start);
  const [mapping, setMapping] = useState(start);
  const isWhole = ({ outside, inside }: Mapping): boolean => isPorts(outside) && isPorts(inside);
  function change(part: Partial<Mapping>): void {
    const next = { ...mapping, ...part };
    setMapping(next);
    const { address, outside, inside, protocol } = isWhole(next) ? next : first;
    write([address, outside, inside].filter(Boolean).join(':') + (protocol ? `/${protocol}` : ''));
  }
  return (
    <div className="port-parts">
      <TextField label="Host port" value={mapping.outside} onChange={(outside) => change({ outside })} />
      <TextField label="Container port" value={mapping.inside} onChange={(inside) => change({ inside })} />
      <label className="check">
        <input
          type="checkbox"
          checked={mapping.address === LOOPBACK}
          onChange={({ target }) => change({ address: target.checked ? LOOPBACK : undefined })}
        />
        Only this machine
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={mapping.protocol === 'udp'}
          onChange={({ target }) => change({ protocol: target.checked ? 'udp' : undefined })}
        />
        UDP
      </label>
      {!isWhole(mapping) && (
        <p className="failure" role="alert">
          A port is a number up to {HIGHEST}. Not written.
        </p>
      )}
    </div>
  );
}

export function PortAid({ text, name, write, brief }: AidProps) {
  const [, address, outside, inside = '', protocol] = MAPPING.exec(text) ?? [];
  if (outside === undefined) return null;
  const sound = isPorts(outside) && isPorts(inside);
  const words = `${address === LOOPBACK ? 'local' : 'host'} ${outside} → container ${inside}`;
  return (
    <>
      {!brief && (
        <span className={sound ? 'aside' : 'aside warning'}>{sound ? words : `a port is at most ${HIGHEST}`}</span>
      )}
      <Popover label={`Parts of port mapping ${name}`} icon={<SlidersHorizontal size={13} />}>
        <Parts start={{ address, outside, inside, protocol }} write={write} />
      </Popover>
    </>
  );
}
