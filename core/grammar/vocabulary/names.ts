// Names whose letter case does not count.

export const lowerCase = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

/** For keys such as `Host Web`, whose keyword ignores letter case while its arguments do not. */
export const lowerFirstWord = (key: string): string => key.replace(/^[^ ]+/, lowerCase);
