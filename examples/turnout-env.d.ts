// Written by `turnout types`. Run it again when the routes change.
import type { Query } from "turnout";

type Values1 = { order: []; needs: never; globs: never };
type Values2 = { order: ["album_id", "format"]; needs: "album_id"; globs: never };
type Values3 = { order: ["id", "format"]; needs: "id"; globs: never };
type Values4 = { order: ["format"]; needs: never; globs: never };
type Values5 = { order: ["category", "title", "format"]; needs: "category" | "title"; globs: "category" };
type Input6 = { params: { controller: string; action: string }; query: Query; body: unknown };
type Input7 = { params: { controller: string; action: string; album_id: string; format?: string }; query: Query; body: unknown };
type Input8 = { params: { controller: string; action: string; id: string; format?: string }; query: Query; body: unknown };
type Input9 = { params: { controller: string; action: string; format?: string }; query: { since?: number }; body: unknown };
type Input10 = { params: { controller: string; action: string; format?: string }; query: Query; body: { title: string; artist: string; year: number } };
type Input11 = { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: unknown };
type Input12 = { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: { title?: string; artist?: string; year?: number } };
type Input13 = { params: { controller: string; action: string; category: string; title: string; format?: string }; query: Query; body: unknown };

declare module "turnout" {
  interface Register {
    names: {
      root: Values1;
      album_reviews: Values2;
      review: Values3;
      albums: Values4;
      album: Values3;
      song: Values5;
      stats: Values1;
      routes: Values1;
    };
    helpers: {
      root: Values1;
      albumReviews: Values2;
      review: Values3;
      albums: Values4;
      album: Values3;
      song: Values5;
      stats: Values1;
      routes: Values1;
    };
    actions: {
      "pages#home": Input6;
      "reviews#index": Input7;
      "reviews#create": Input7;
      "reviews#destroy": Input8;
      "albums#index": Input9;
      "albums#create": Input10;
      "albums#show": Input11;
      "albums#update": Input12;
      "albums#destroy": Input11;
      "songs#show": Input13;
    };
  }
}
