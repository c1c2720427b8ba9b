import { openFile } from '../../document/open.js';
import { loadSchema } from '../sources/load.js';

export const schemaFrom = (schema) => loadSchema(JSON.stringify(schema));
export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const closed = (properties, more = {}) => object(properties, { additionalProperties: false, ...more });

/** `content` is a text in `format`, or a value to write as JSON. */
export const fileOf = (content, format = undefined) =>
  format ? openFile(content, { format }) : openFile(JSON.stringify(content), { format: 'json' });

export async function mistakesIn(schema, content, format = undefined) {
  return (await schemaFrom(schema)).validate(await fileOf(content, format));
}

export const messagesIn = async (schema, content, format = undefined) =>
  (await mistakesIn(schema, content, format)).map(({ message }) => message);
