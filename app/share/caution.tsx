import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './share.css';

export const CautionBox = ({ children }: { children: ReactNode }) => (
  <div className="caution">
    <TriangleAlert size={15} />
    <div>{children}</div>
  </div>
);
