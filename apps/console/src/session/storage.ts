type Area = 'sessionStorage' | 'localStorage';

// A browser may refuse all storage. The console then works until the page is reloaded.

export function readStored(area: Area, name: string): unknown {
  try {
    return JSON.parse(window[area].getItem(`codeforge.${name}`) ?? 'null');
  } catch {
    return null;
  }
}

/** Stores a value, or removes the item if no value is given. */
export function writeStored(area: Area, name: string, value?: unknown): void {
  try {
    if (value === undefined) window[area].removeItem(`codeforge.${name}`);
    else window[area].setItem(`codeforge.${name}`, JSON.stringify(value));
  } catch (error) {
    console.warn('the browser refuses storage', error);
  }
}
