// Written by `turnout types`. Run it again when the routes change.
import type { Query, SchemaValue } from "turnout";
import type * as module1 from "./schemas.js";

type OwnType<Schema, Side extends "input" | "output", Fallback> = Schema extends { "~standard": { types?: Record<Side, infer Own> | undefined } } ? (unknown extends Own ? Fallback : Own) : unknown extends SchemaValue<Schema, Side> ? Fallback : SchemaValue<Schema, Side>;
type Values1 = { order: ["locale", "format"]; needs: never; globs: never };
type Values2 = { order: ["album_id", "locale", "format"]; needs: "album_id"; globs: never };
type Values3 = { order: ["id", "locale", "format"]; needs: "id"; globs: never };
type Values4 = { order: ["category", "title", "format"]; needs: "category" | "title"; globs: "category" };
type Values5 = { order: ["name", "format"]; needs: "name"; globs: never };
type Values6 = { order: []; needs: never; globs: never };
type Input7 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: unknown };
type Schema8 = OwnType<typeof module1["sessionSchemas"]["create"]["body"], "output", { password: string }>;
type Input9 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: Schema8 };
type Input10 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: unknown; state: "album" };
type Schema11 = OwnType<typeof module1["reviewSchemas"]["create"]["body"], "output", { text: string }>;
type Input12 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: Schema11; state: "album" };
type Input13 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: unknown; state: "review" };
type Schema14 = OwnType<typeof module1["albumSchemas"]["index"]["query"], "output", { since?: number }>;
type Schema15 = OwnType<typeof module1["albumSchemas"]["index"]["response"], "input", ReadonlyArray<{ title: string; artist: string; year: number; id: number }>>;
type Input16 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Schema14; body: unknown; response: Schema15; responses: { "2XX": Schema15 } };
type Schema17 = OwnType<typeof module1["albumSchemas"]["create"]["body"], "output", { title: string; artist: string; year: number; cover?: File }>;
type Schema18 = OwnType<typeof module1["albumSchemas"]["show"]["response"], "input", { title: string; artist: string; year: number; id: number }>;
type Input19 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: Schema17; response: Schema18; responses: { "201": Schema18 } };
type Input20 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: unknown; state: "album" };
type Input21 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: unknown; state: "album"; response: Schema18; responses: { "2XX": Schema18 } };
type Schema22 = OwnType<typeof module1["albumSchemas"]["update"]["body"], "output", { title?: string; artist?: string; year?: number; cover?: File }>;
type Input23 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: Schema22; state: "album"; response: Schema18; responses: { "2XX": Schema18 } };
type Input24 = { params: { controller: string; action: string; name: string; format?: string }; query: Query; body: unknown };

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
      script: Values5;
      stats: Values6;
      routes: Values6;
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
      script: Values5;
      stats: Values6;
      routes: Values6;
    };
    actions: {
      "pages#home": Input7;
      "sessions#new": Input7;
      "sessions#destroy": Input7;
      "sessions#create": Input9;
      "covers#show": Input10;
      "reviews#live": Input10;
      "reviews#index": Input10;
      "reviews#create": Input12;
      "reviews#destroy": Input13;
      "albums#index": Input16;
      "albums#create": Input19;
      "albums#new": Input7;
      "albums#edit": Input20;
      "albums#show": Input21;
      "albums#update": Input23;
      "albums#destroy": Input20;
      "scripts#show": Input24;
    };
  }
}
