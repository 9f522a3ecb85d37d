import { Type, type TSchema } from 'typebox';
import { oneOf, optionalText } from './schemas.js';

interface Described {
  querystring?: TSchema;
  response: Record<number, object>;
}

/** The schema of a route that is also a page: `format=html`, `language`, and HTML among its answers. */
export function withPage<T extends Described>(schema: T): T {
  const own = (schema.querystring ?? Type.Object({})) as {
    properties: Record<string, { enum?: string[] } | undefined>;
  };
  const {
    format = oneOf('`html` is the page that a browser gets.', ['json']),
    language = optionalText('Of the page: `nl` or `en`. Wins over Accept-Language.'),
  } = own.properties;
  const names = (format as { enum?: string[] }).enum;
  const properties = { ...own.properties, format: names ? { ...format, enum: [...names, 'html'] } : format, language };
  const responses = Object.entries(schema.response).map(
    ([status, data]: [string, { description?: string; content?: object }]) => {
      const content = {
        ...(data.content ?? { 'application/json': { schema: data } }),
        'text/html': { schema: { type: 'string' } },
      };
      return [status, status === '304' ? data : { description: data.description, content }] as const;
    },
  );
  return { ...schema, querystring: { ...own, properties }, response: Object.fromEntries(responses) };
}
