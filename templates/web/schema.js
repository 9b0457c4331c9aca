// Finding a field's description in the audit file's schema.

export const context = { schema: null, materials: {}, substances: {}, norms: new Map(), hasFolder: false };

function resolved(spec) {
  const inner = spec.anyOf?.find((option) => option.type !== "null") ?? spec;
  const target = inner.$ref ? context.schema.$defs[inner.$ref.split("/").at(-1)] : inner;
  return { ...target, title: spec.title ?? target.title, description: spec.description };
}

export function specAt(path) {
  return path.reduce((spec, key) => {
    const inner = typeof key === "number" ? spec?.items : (spec?.properties?.[key] ?? spec?.additionalProperties);
    // A field of a block that may be left out is not required of the user.
    const isRequired = typeof key === "number" || (spec?.isRequired && spec.required?.includes(key));
    return inner && inner !== true ? { ...resolved(inner), isRequired } : undefined;
  }, { ...context.schema, isRequired: true });
}

// In the schema's words, for the places where an error must name its field.
export const titleAt = (path) => specAt(path)?.title ?? String(path.at(-1));
