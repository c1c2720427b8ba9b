const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'Its file system is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'It would be larger than the system allows.',
  ELOOP: 'Its symbolic links lead in a circle, or elsewhere than before.',
};

export const errorCodeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** Why a file could not be read or written, as a sentence. */
export const causeOf = (error: unknown): string => CAUSES[errorCodeOf(error)] ?? (error as Error).message;
