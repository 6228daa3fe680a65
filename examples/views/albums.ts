import { type Album, reviewsOf } from "../library.js";
import { isLoggedIn } from "../login.js";
import { type Html, html } from "./html.js";
import { deleteButton, layout, type Page } from "./layout.js";
import { wordsOf } from "./words.js";

function cover(c: Page, album: Album): Html {
  return album.cover
    ? html`<img class="cover" src="${c.paths.albumCover(album.id)}" alt="${wordsOf(c).cover}">`
    : html`<div class="cover"></div>`;
}

export function listPage(c: Page, albums: readonly Album[]): string {
  const words = wordsOf(c);
  const rows = albums.map(
    (album) => html`<div class="album">
      ${cover(c, album)}
      <div><a href="${c.paths.album(album.id)}">${album.title}</a><br>${album.artist}, ${album.year}</div>
    </div>`,
  );
  const add = isLoggedIn(c) ? html`<a href="${c.paths.newAlbum()}">${words.newAlbum}</a>` : "";
  return layout(c, words.albums, html`${rows} ${add}`);
}

export function albumPage(c: Page, album: Album): string {
  const words = wordsOf(c);
  const content = html`<div class="album large">${cover(c, album)} ${album.artist}, ${album.year}</div>
    <div class="actions">
      <a href="${c.paths.editAlbum(album.id)}">${words.edit}</a> ${deleteButton(c.paths.album(album.id), words.delete)}
    </div>
    <h2>${words.reviews}</h2>
    <ul id="reviews" data-album="${album.id}" data-live="${c.paths.liveAlbumReviews(album.id)}">
      ${reviewsOf(album).map(({ text }) => html`<li>${text}</li>`)}
    </ul>
    <form id="review" method="post" action="${c.paths.albumReviews(album.id)}">
      <label>${words.yourReview} <input name="text" required></label>
      <button>${words.send}</button>
    </form>
    <script type="module" src="${c.paths.script("reviews", { format: "js", locale: null })}"></script>`;
  return layout(c, album.title, content);
}

export function formPage(c: Page, album?: Album): string {
  const words = wordsOf(c);
  const action = album ? c.paths.album(album.id) : c.paths.albums();
  const form = html`<form method="post" action="${action}" enctype="multipart/form-data">
    ${album && html`<input type="hidden" name="_method" value="patch">`}
    <label>${words.title} <input name="title" value="${album?.title}" required></label>
    <label>${words.artist} <input name="artist" value="${album?.artist}" required></label>
    <label>${words.year} <input name="year" value="${album?.year}" type="number" min="1900" required></label>
    <label>${words.cover} <input name="cover" type="file" accept="image/png,image/jpeg,image/webp"></label>
    <button>${words.save}</button>
  </form>`;
  return layout(c, album?.title ?? words.newAlbum, form);
}
