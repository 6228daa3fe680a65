import { EventEmitter } from "node:events";

/** Records in memory, in place of a database. */
class Table<Fields extends object> {
  readonly #records = new Map<number, Fields & { id: number }>();
  #lastId = 0;

  all(): (Fields & { id: number })[] {
    return [...this.#records.values()];
  }

  find(id: number): (Fields & { id: number }) | undefined {
    return this.#records.get(id);
  }

  add(fields: Fields): Fields & { id: number } {
    const record = { id: ++this.#lastId, ...fields };
    this.#records.set(record.id, record);
    return record;
  }

  remove({ id }: { id: number }): void {
    this.#records.delete(id);
  }
}

export const albums = new Table<{ title: string; artist: string; year: number; cover?: Blob }>();
export const reviews = new Table<{ albumId: number; text: string }>();

export type Album = ReturnType<typeof albums.add>;
export type Review = ReturnType<typeof reviews.add>;

export const reviewsOf = (album: Album): Review[] => reviews.all().filter(({ albumId }) => albumId === album.id);

/** Emits each new review under its album's id. */
export const newReviews = new EventEmitter().setMaxListeners(0);

albums.add({ title: "Led Zeppelin IV", artist: "Led Zeppelin", year: 1971 });
albums.add({ title: "Kind of Blue", artist: "Miles Davis", year: 1959 });
