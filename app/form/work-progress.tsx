import { useTab } from '../state/context.js';

/** A thin bar over the rows, while those of a long file are being listed or searched. */
export function WorkProgress({ searched }: { searched: number | undefined }) {
  const listed = useTab((tab) => tab.listed);
  const [label, share] = listed === undefined ? ['Searching', searched] : ['Listing the rows', listed];
  return <div className="work-progress">{share !== undefined && <progress aria-label={label} value={share} />}</div>;
}
