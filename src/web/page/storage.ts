// The browser's storage, which may be forbidden or full.

type Area = "localStorage" | "sessionStorage";

export function storageArea(area: Area): Storage | undefined {
  try {
    return window[area] ?? undefined;
  } catch {
    return undefined;
  }
}

export function recall(area: Area, name: string): string | undefined {
  return storageArea(area)?.getItem(`irsem.${name}`) ?? undefined;
}

/** For what the page can do without. */
export function remember(area: Area, name: string, value: string): void {
  try {
    storageArea(area)?.setItem(`irsem.${name}`, value);
  } catch {
    // It is full.
  }
}
