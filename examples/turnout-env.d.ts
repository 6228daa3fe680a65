// Written by `turnout types`. Run it again when the routes change.
import type { Query } from "turnout";

declare module "turnout" {
  interface Register {
    names: {
      root: { order: []; needs: never; globs: never };
      album_reviews: { order: ["album_id", "format"]; needs: "album_id"; globs: never };
      review: { order: ["id", "format"]; needs: "id"; globs: never };
      albums: { order: ["format"]; needs: never; globs: never };
      album: { order: ["id", "format"]; needs: "id"; globs: never };
      song: { order: ["category", "title", "format"]; needs: "category" | "title"; globs: "category" };
      stats: { order: []; needs: never; globs: never };
      routes: { order: []; needs: never; globs: never };
    };
    helpers: {
      root: "root";
      albumReviews: "album_reviews";
      review: "review";
      albums: "albums";
      album: "album";
      song: "song";
      stats: "stats";
      routes: "routes";
    };
    actions: {
      "pages#home": { params: { controller: string; action: string }; query: Query; body: unknown };
      "reviews#index": { params: { controller: string; action: string; album_id: string; format?: string }; query: Query; body: unknown };
      "reviews#create": { params: { controller: string; action: string; album_id: string; format?: string }; query: Query; body: unknown };
      "reviews#destroy": { params: { controller: string; action: string; id: string; format?: string }; query: Query; body: unknown };
      "albums#index": { params: { controller: string; action: string; format?: string }; query: { since?: number }; body: unknown };
      "albums#create": { params: { controller: string; action: string; format?: string }; query: Query; body: { title: string; artist: string; year: number } };
      "albums#show": { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: unknown };
      "albums#update": { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: { title?: string; artist?: string; year?: number } };
      "albums#destroy": { params: { controller: string; action: string; id: number; format?: string }; query: Query; body: unknown };
      "songs#show": { params: { controller: string; action: string; category: string; title: string; format?: string }; query: Query; body: unknown };
    };
  }
}
