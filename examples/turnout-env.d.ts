// Written by `turnout types`. Run it again when the routes change.
import type { Query } from "turnout";
import type * as module1 from "./schemas.js";

type OwnType<Schema, Side extends string, Fallback> = Schema extends { "~standard": { types?: Record<Side, infer Own> | undefined } } ? (unknown extends Own ? Fallback : Own) : Fallback;
type Values1 = { order: ["locale", "format"]; needs: never; globs: never };
type Values2 = { order: ["album_id", "locale", "format"]; needs: "album_id"; globs: never };
type Values3 = { order: ["id", "locale", "format"]; needs: "id"; globs: never };
type Values4 = { order: ["category", "title", "format"]; needs: "category" | "title"; globs: "category" };
type Values5 = { order: []; needs: never; globs: never };
type Input6 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: unknown };
type Schema7 = OwnType<typeof module1["sessionSchemas"]["create"]["body"], "output", { password: string }>;
type Input8 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: Schema7 };
type Input9 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: unknown };
type Schema10 = OwnType<typeof module1["reviewSchemas"]["create"]["body"], "output", { text: string }>;
type Input11 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: Schema10 };
type Input12 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: unknown };
type Schema13 = OwnType<typeof module1["albumSchemas"]["index"]["query"], "output", { since?: number }>;
type Schema14 = OwnType<typeof module1["albumSchemas"]["index"]["response"], "input", ReadonlyArray<{ title: string; artist: string; year: number; id: number }>>;
type Input15 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Schema13; body: unknown; response: Schema14; responses: { "2XX": Schema14 } };
type Schema16 = OwnType<typeof module1["albumSchemas"]["create"]["body"], "output", { title: string; artist: string; year: number; cover?: File }>;
type Schema17 = OwnType<typeof module1["albumSchemas"]["show"]["response"], "input", { title: string; artist: string; year: number; id: number }>;
type Input18 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: Schema16; response: Schema17; responses: { "201": Schema17 } };
type Schema19 = OwnType<typeof module1["albumSchemas"]["show"]["params"], "output", { id: number }>;
type Input20 = { params: { controller: string; action: string; locale?: string; id: Required<Schema19>["id"]; format?: string }; query: Query; body: unknown };
type Input21 = { params: { controller: string; action: string; locale?: string; id: Required<Schema19>["id"]; format?: string }; query: Query; body: unknown; response: Schema17; responses: { "2XX": Schema17 } };
type Schema22 = OwnType<typeof module1["albumSchemas"]["update"]["body"], "output", { title?: string; artist?: string; year?: number; cover?: File }>;
type Input23 = { params: { controller: string; action: string; locale?: string; id: Required<Schema19>["id"]; format?: string }; query: Query; body: Schema22; response: Schema17; responses: { "2XX": Schema17 } };
type Input24 = { params: { controller: string; action: string; category: string; title: string; format?: string }; query: Query; body: unknown };

declare module "turnout" {
  interface Register {
    names: {
      root: Values1;
      new_session: Values1;
      session: Values1;
      album_cover: Values2;
      live_album_reviews: Values2;
      album_reviews: Values2;
      review: Values3;
      albums: Values1;
      new_album: Values1;
      edit_album: Values3;
      album: Values3;
      song: Values4;
      stats: Values5;
      routes: Values5;
    };
    helpers: {
      root: Values1;
      newSession: Values1;
      session: Values1;
      albumCover: Values2;
      liveAlbumReviews: Values2;
      albumReviews: Values2;
      review: Values3;
      albums: Values1;
      newAlbum: Values1;
      editAlbum: Values3;
      album: Values3;
      song: Values4;
      stats: Values5;
      routes: Values5;
    };
    actions: {
      "pages#home": Input6;
      "sessions#new": Input6;
      "sessions#destroy": Input6;
      "sessions#create": Input8;
      "covers#show": Input9;
      "reviews#live": Input9;
      "reviews#index": Input9;
      "reviews#create": Input11;
      "reviews#destroy": Input12;
      "albums#index": Input15;
      "albums#create": Input18;
      "albums#new": Input6;
      "albums#edit": Input20;
      "albums#show": Input21;
      "albums#update": Input23;
      "albums#destroy": Input20;
      "songs#show": Input24;
    };
  }
}
