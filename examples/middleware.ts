import { HttpError, type Middleware, provide } from "turnout";
import { type Album, albums, type Review, reviews } from "./library.js";
import { isLoggedIn, PASSWORD } from "./login.js";
import { errorPage } from "./views/pages.js";

declare module "turnout" {
  interface State {
    album?: Album;
    review?: Review;
  }
}

// A record that is not found is a 404.
export const loadAlbum = provide("album", (c) => albums.find(Number(c.params.album_id ?? c.params.id)));
export const loadReview = provide("review", (c) => reviews.find(Number(c.params.id)));

/** Makes every link of this request keep its language. */
export const setLocale: Middleware = (c, next) => {
  c.setUrlDefaults({ locale: c.params.locale });
  return next();
};

export const requireLogin: Middleware = (c, next) => {
  if (isLoggedIn(c)) return next();
  const refusal = { status: 401, headers: { "www-authenticate": "Bearer" } };
  return c.respondTo({
    json: () => c.json({ message: `Send the header "Authorization: Bearer ${PASSWORD}".` }, refusal),
    html: () => c.redirect(c.paths.newSession(), 303),
  });
};

/** A missing record or a failed schema, as JSON or as a page. */
export const showErrors: Middleware = (c, next) =>
  next().catch((error) => {
    if (!(error instanceof HttpError) || !error.expose || error.status === 406) throw error;
    return c.respondTo({
      json: () => c.json({ message: error.message, errors: error.errors }, error.status),
      html: () => c.html(errorPage(c, error), error.status),
    });
  });
