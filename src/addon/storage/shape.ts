// A shape says under which name each field of a type is stored. Users keep stored data for years, so those names must
// not change when a field is renamed in the code. The compiler requires a shape to list every field of its type.
import type { StoredObject } from './json';

type Item<T> = T extends readonly (infer Element)[] ? Element : T;
// These two also work for a union of object types, whose members have different fields.
type FieldName<T> = T extends unknown ? keyof T : never;
type FieldType<T, Name> = T extends unknown ? (Name extends keyof T ? NonNullable<T[Name]> : never) : never;

/** A field that holds an object, or a list of objects, also needs the shape of that object. */
type StoredField<Value> = [Item<Value>] extends [object]
  ? { readonly name: string; readonly shape: Shape<Item<Value>> }
  : string;

/** For example, `{ hashSum: 'sum' }` says that the field `hashSum` is stored under the name `sum`. */
export type Shape<T> = { readonly [Name in FieldName<T>]: StoredField<FieldType<T, Name>> };

interface UntypedShape {
  readonly [field: string]: string | { readonly name: string; readonly shape: UntypedShape };
}

/**
 * Copies an object, or a list of objects, with its fields renamed. Fields that are absent, or not in the shape, are
 * left out.
 */
function renameFields(value: unknown, shape: UntypedShape, direction: 'toStored' | 'fromStored'): unknown {
  if (Array.isArray(value)) return value.map((item) => renameFields(item, shape, direction));
  if (typeof value !== 'object' || value === null) return value;

  const copy: StoredObject = {};
  for (const [nameInCode, field] of Object.entries(shape)) {
    const storedName = typeof field === 'string' ? field : field.name;
    const oldName = direction === 'toStored' ? nameInCode : storedName;
    const newName = direction === 'toStored' ? storedName : nameInCode;
    const fieldValue = (value as StoredObject)[oldName];
    if (fieldValue === undefined) continue;
    copy[newName] = typeof field === 'string' ? fieldValue : renameFields(fieldValue, field.shape, direction);
  }
  return copy;
}

/** Returns a copy of the value whose fields have their stored names. */
export function toStored<T>(value: T, shape: Shape<T>): StoredObject {
  return renameFields(value, shape as UntypedShape, 'toStored') as StoredObject;
}

/** Returns a copy of a stored object whose fields have the names that the code uses. It does not check their values. */
export function fromStored<T>(stored: StoredObject, shape: Shape<T>): T {
  return renameFields(stored, shape as UntypedShape, 'fromStored') as T;
}
