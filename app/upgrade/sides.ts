/** The user's own file, the new template or the file to compare, and the old template. */
export type Side = 'mine' | 'theirs' | 'base';

export const inputId = (side: Side): string => `open-${side}`;

export const chooseSide = (side: Side): void => document.getElementById(inputId(side))!.click();
