/** JSON that keeps NaN and the infinities, as the strings "NaN", "Infinity" and "-Infinity". */

function isAllFinite(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || value === null) return true;
  return (Array.isArray(value) ? value : Object.values(value)).every(isAllFinite);
}

export function toJson(value: unknown): string {
  // A replacer makes it several times slower, and is seldom needed.
  if (isAllFinite(value)) return JSON.stringify(value);
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}
