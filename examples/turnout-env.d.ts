// Written by `turnout types`. Run it again when the routes change.
import type { Query } from "turnout";

type Values1 = { order: ["locale", "format"]; needs: never; globs: never };
type Values2 = { order: ["album_id", "locale", "format"]; needs: "album_id"; globs: never };
type Values3 = { order: ["id", "locale", "format"]; needs: "id"; globs: never };
type Values4 = { order: ["category", "title", "format"]; needs: "category" | "title"; globs: "category" };
type Values5 = { order: []; needs: never; globs: never };
type Input6 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: unknown };
type Input7 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: { password: string } };
type Input8 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: unknown };
type Input9 = { params: { controller: string; action: string; locale?: string; album_id: string; format?: string }; query: Query; body: { text: string } };
type Input10 = { params: { controller: string; action: string; locale?: string; id: string; format?: string }; query: Query; body: unknown };
type Input11 = { params: { controller: string; action: string; locale?: string; format?: string }; query: { since?: number }; body: unknown; response: ReadonlyArray<{ title: string; artist: string; year: number; id: number }> };
type Input12 = { params: { controller: string; action: string; locale?: string; format?: string }; query: Query; body: { title: string; artist: string; year: number; cover?: File }; response: { title: string; artist: string; year: number; id: number } };
type Input13 = { params: { controller: string; action: string; locale?: string; id: number; format?: string }; query: Query; body: unknown };
type Input14 = { params: { controller: string; action: string; locale?: string; id: number; format?: string }; query: Query; body: unknown; response: { title: string; artist: string; year: number; id: number } };
type Input15 = { params: { controller: string; action: string; locale?: string; id: number; format?: string }; query: Query; body: { title?: string; artist?: string; year?: number; cover?: File }; response: { title: string; artist: string; year: number; id: number } };
type Input16 = { params: { controller: string; action: string; category: string; title: string; format?: string }; query: Query; body: unknown };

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
      "sessions#create": Input7;
      "covers#show": Input8;
      "reviews#live": Input8;
      "reviews#index": Input8;
      "reviews#create": Input9;
      "reviews#destroy": Input10;
      "albums#index": Input11;
      "albums#create": Input12;
      "albums#new": Input6;
      "albums#edit": Input13;
      "albums#show": Input14;
      "albums#update": Input15;
      "albums#destroy": Input13;
      "songs#show": Input16;
    };
  }
}
