const PAGE_SIZE = 100;
const MAX_PAGES = 10;

/** Reads a paged list until a page is not full, up to 1,000 items. */
export async function readPages<Item>(
  readPage: (page: number, size: number) => Promise<Item[]>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; page <= MAX_PAGES; page++) {
    const found = await readPage(page, PAGE_SIZE);
    items.push(...found);
    if (found.length < PAGE_SIZE) break;
  }
  return items;
}
