export interface AidProps {
  readonly text: string;
  readonly name: string;
  write(text: string): void;
  /** Set in a cell, which has room only for the button. */
  readonly brief?: boolean;
}
