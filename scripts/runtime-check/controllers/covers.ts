import type { Context } from "turnout";

export default class Covers {
  async create(c: Context) {
    const { album } = (await c.body()) as { album: { title: string; cover: File } };
    return { title: album.title, name: album.cover.name, text: await album.cover.text() };
  }
}
