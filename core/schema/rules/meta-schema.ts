// What a value must be where a schema says, by a `$ref` to json-schema.org, that it is itself a schema.
import type { Value, ValueMap } from '../../tree/index.js';

const DRAFT = /^https?:\/\/json-schema\.org\/(?:draft-0([467])|draft\/(?:2019-09|2020-12))\/schema$/;

const each = (keywords: string, schema: Value): ValueMap =>
  Object.fromEntries(keywords.split(' ').map((keyword) => [keyword, schema]));
const defined = (name: string): ValueMap => ({ $ref: `#/definitions/${name}` });
const mapOf = (additionalProperties: Value): ValueMap => ({ type: 'object', additionalProperties });

/** The meta-schema at an address, which spares a request to a host that is not allowed. Undefined for other addresses. */
export function metaSchemaAt(address: string): ValueMap | undefined {
  const [known, draft] = DRAFT.exec(address) ?? [];
  if (!known) return undefined;
  const count = { type: 'integer', minimum: 0 };
  // A dialect such as OpenAPI's extends the meta-schema, and then applies to the schemas inside, too.
  const schema: ValueMap = draft ? { $ref: '#' } : { $dynamicRef: '#meta' };
  const schemaOrFlag = draft === '4' ? { anyOf: [{ type: 'boolean' }, schema] } : schema;
  return {
    $dynamicAnchor: 'meta',
    type: draft === '4' ? 'object' : ['object', 'boolean'],
    // Other schemas refer to these by the names that the drafts give them.
    definitions: {
      ...each('nonNegativeInteger nonNegativeIntegerDefault0 positiveInteger positiveIntegerDefault0', count),
      schemaArray: { type: 'array', minItems: 1, items: schema },
      simpleTypes: { enum: ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'] },
      stringArray: { type: 'array', items: { type: 'string' }, uniqueItems: true },
    },
    properties: {
      ...each('$schema $ref title description pattern format', { type: 'string' }),
      ...each('minLength maxLength minItems maxItems minProperties maxProperties', count),
      ...each('minimum maximum', { type: 'number' }),
      ...each('exclusiveMinimum exclusiveMaximum', { type: draft === '4' ? 'boolean' : 'number' }),
      ...each('allOf anyOf oneOf', defined('schemaArray')),
      ...each('properties patternProperties definitions', mapOf(schema)),
      ...each('additionalProperties additionalItems', schemaOrFlag),
      ...each(draft === '4' ? 'not' : 'not if then else contains propertyNames', schema),
      ...(draft === '4' ? {} : { examples: { type: 'array' }, ...each('$id $comment', { type: 'string' }) }),
      ...(draft
        ? {}
        : {
            ...each('$defs dependentSchemas', mapOf(schema)),
            ...each('unevaluatedProperties unevaluatedItems', schema),
            prefixItems: defined('schemaArray'),
            dependentRequired: mapOf(defined('stringArray')),
          }),
      default: {},
      enum: { type: 'array' },
      multipleOf: { type: 'number', exclusiveMinimum: 0 },
      uniqueItems: { type: 'boolean' },
      required: defined('stringArray'),
      dependencies: mapOf({ anyOf: [schema, defined('stringArray')] }),
      items: address.includes('2020') ? schema : { anyOf: [schema, defined('schemaArray')] },
      type: { anyOf: [defined('simpleTypes'), { type: 'array', items: defined('simpleTypes'), uniqueItems: true }] },
    },
  };
}
