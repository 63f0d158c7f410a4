interface Schema {
  title?: string;
  description?: string;
  type?: string | string[];
  minLength?: number;
  maxLength?: number;
  examples?: unknown[];
  enum?: unknown[];
  items?: Schema;
  properties?: Record<string, Schema>;
}

export interface NamedSchemas {
  /** The document's `components.schemas`. */
  components: Record<string, object>;
  /** Moves each object and enum of a schema into `components`, and returns the schema with references to them. */
  refer(schema: object, fallbackName: string): object;
}

export const pascalCase = (words: string): string =>
  words.replace(/(?:^|[_-])(\w)/g, (_, letter: string) => letter.toUpperCase());

const stemOf = (name: string): string => name.replace(/(Attributes|Resource|Request|Response)$/, '');

/** A JSON:API resource is named after its attributes. */
function titleOf({ title, properties }: Schema): string | undefined {
  const attributesTitle = properties?.attributes?.title;
  return title ?? (attributesTitle && `${stemOf(attributesTitle)}Resource`);
}

/**
 * Client generators make a class for each object and enum, and name an inline one after its whole path. So each gets a
 * name here: its `title`, or else its parent's name and its own field. Equal schemas share the first one's name.
 */
export function createNamedSchemas(): NamedSchemas {
  const components: Record<string, object> = {};
  const nameByContent = new Map<string, string>();

  function addComponent({ description, ...schema }: Schema, fallbackName: string): string {
    const content = JSON.stringify(schema);
    const known = nameByContent.get(content);
    if (known) return known;

    const name = titleOf(schema) ?? fallbackName;
    if (name in components) throw new Error(`Two different schemas are named ${name}. Give one a title.`);
    nameByContent.set(content, name);
    const fields = Object.entries(schema.properties ?? {}).map(([field, child]) => [
      field,
      refer(child, stemOf(name) + pascalCase(field)),
    ]);
    components[name] = {
      ...schema,
      title: name,
      ...(schema.properties && { properties: Object.fromEntries(fields) }),
    };
    return name;
  }

  function refer(schema: Schema, fallbackName: string): object {
    if (schema.items)
      return { ...schema, items: refer(schema.items, fallbackName.replace(/ies$/, 'y').replace(/s$/, '')) };
    if (!schema.properties && !schema.enum) return schema;

    const { description } = schema;
    const types = [schema.type ?? []].flat();
    if (types.length <= 1)
      return { $ref: `#/components/schemas/${addComponent(schema, fallbackName)}`, description };

    // An object that may instead be null or text.
    const { minLength, maxLength, examples, ...object } = schema;
    const branches = types.map((type) =>
      type === 'object'
        ? refer({ ...object, type, description: undefined }, fallbackName)
        : { type, ...(type === 'string' && { minLength, maxLength, examples }) },
    );
    return { description, anyOf: branches };
  }

  return { components, refer };
}
