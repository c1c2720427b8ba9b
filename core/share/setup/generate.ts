import { generateSecret, randomText } from '../../secrets/index.js';
import { questionsOf, type Recipe, type Setup } from './definition.js';
import { base64Of } from './embed.js';

const HEX = '0123456789abcdef';

function randomIn(alphabet: Recipe['alphabet'], length: number): string {
  const base64 = (): string => base64Of(crypto.getRandomValues(new Uint8Array(length)));
  switch (alphabet) {
    case 'alphanumeric':
      return generateSecret(length);
    case 'hex':
      return randomText(length, HEX);
    case 'digits':
      return randomText(length, HEX.slice(0, 10));
    case 'base64':
      return base64();
    case 'base64url':
      return base64().replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    // A page on plain http has no `crypto.randomUUID`.
    case 'uuid':
      return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (mark) =>
        randomText(1, mark === 'x' ? HEX : '89ab'),
      );
  }
}

/** A new random answer. */
export const generated = ({ alphabet, length = 32, prefix = '' }: Recipe): string =>
  prefix + randomIn(alphabet, length);

/** New answers to the questions that are not asked, by question id. */
export const automaticAnswers = (setup: Setup): [string, string][] =>
  questionsOf(setup).flatMap(({ id, automatic, generate }) => (automatic ? [[id, generated(generate!)]] : []));
