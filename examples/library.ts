import { EventEmitter } from "node:events";
import { HttpError } from "turnout";

/** Records in memory, in place of a database. */
class Table<Fields extends object> {
  readonly #noun: string;
  readonly #records = new Map<number, Fields & { id: number }>();
  #lastId = 0;

  constructor(noun: string) {
    this.#noun = noun;
  }

  all(): (Fields & { id: number })[] {
    return [...this.#records.values()];
  }

  find(id: number): Fields & { id: number } {
    const record = this.#records.get(id);
    if (!record) throw new HttpError(404, `There is no ${this.#noun} ${id}.`);
    return record;
  }

  add(fields: Fields): Fields & { id: number } {
    const record = { id: ++this.#lastId, ...fields };
    this.#records.set(record.id, record);
    return record;
  }

  remove(id: number): void {
    this.#records.delete(this.find(id).id);
  }
}

export const albums = new Table<{ title: string; artist: string; year: number; cover?: Blob }>("album");
export const reviews = new Table<{ albumId: number; text: string }>("review");

export type Album = ReturnType<typeof albums.find>;
export type Review = ReturnType<typeof reviews.find>;

export const reviewsOf = (album: Album): Review[] => reviews.all().filter(({ albumId }) => albumId === album.id);

/** Emits each new review under its album's id. */
export const newReviews = new EventEmitter().setMaxListeners(0);

albums.add({ title: "Led Zeppelin IV", artist: "Led Zeppelin", year: 1971 });
albums.add({ title: "Kind of Blue", artist: "Miles Davis", year: 1959 });
