/** JSON that keeps NaN and the infinities, as the strings "NaN", "Infinity" and "-Infinity". */

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}
