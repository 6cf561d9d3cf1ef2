/**
 * Which source files built a case or a solver, for `verify --changed`.
 *
 * The whole call stack is kept, so a solver made by a shared factory depends on both the factory and the
 * file that called it. An object with no recorded origin is always rerun.
 */
const origins = new WeakMap<object, readonly string[]>();

export function recordOrigin<T extends object>(definition: T): T {
  // Frames that merely await the module, such as the command's, had no part in building it.
  const [frames] = (new Error().stack ?? "").split(/\n\s+at async /);
  return setOrigin(definition, [...new Set(frames.match(/file:\/\/\S+?(?=(\?\S*)?:\d+:\d+)/g) ?? [])]);
}

export function setOrigin<T extends object>(definition: T, urls: readonly string[]): T {
  origins.set(definition, urls);
  return definition;
}

/** File URLs; empty if unknown. */
export function originOf(definition: object): readonly string[] {
  return origins.get(definition) ?? [];
}
