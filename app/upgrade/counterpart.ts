// How a file is read that is held against another. The page and the command agree on this.
import { ConfigFile, identifyChosen, type Origin } from '../../core/document/index.js';

/**
 * Opens a template, or a file to compare, in the format and dialect of `model`, since its own name often says
 * nothing. One that is certainly in another format keeps that, so that it is refused and not misread.
 */
export async function openCounterpart(model: Origin, bytes: Uint8Array, path: string): Promise<ConfigFile> {
  const { origin, text } = await identifyChosen(bytes, path);
  const { name, encoding, format, certain } = origin;
  const isNamesake = name === model.name || name.startsWith(`${model.name}.`);
  const isForeign = certain && format !== model.format && format !== 'text' && !isNamesake;
  return new ConfigFile(isForeign ? origin : { ...model, name, encoding }, text);
}
