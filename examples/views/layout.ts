import type { Context } from "turnout";
import { isLoggedIn } from "../login.js";
import { type Html, html } from "./html.js";
import { wordsOf } from "./words.js";

/** The context of any action, as views need it. */
export type Page = Context<{ locale?: string }, unknown>;

const STYLE = html`<style>
  body { font: 1rem/1.5 system-ui, sans-serif; max-width: 42rem; margin: 0 auto; padding: 0 1rem; color: #222 }
  a { color: #1a5fb4 }
  nav, footer, .actions, .album { display: flex; flex-wrap: wrap; gap: 1rem; align-items: center }
  nav { padding: 1rem 0; border-bottom: 1px solid #ddd }
  nav > :first-child { margin-right: auto; font-weight: 600; text-decoration: none }
  footer { margin-top: 3rem; padding: 1rem 0; border-top: 1px solid #ddd; font-size: .875rem }
  .album { margin: 1rem 0 }
  .cover { width: 4rem; height: 4rem; border-radius: 4px; background: #e6e6e6; object-fit: cover }
  .large .cover { width: 10rem; height: 10rem }
  label { display: block; margin: 1rem 0 }
  label input { display: block; box-sizing: border-box; width: 100%; max-width: 24rem; padding: .4rem; font: inherit }
  form, h1 { margin: 0 }
  main > h1 { margin: 1.5rem 0 1rem }
  button { padding: .3rem .9rem; font: inherit }
</style>`;

/** A form can only POST, so `_method` names the verb. */
export function deleteButton(action: string, label: string): Html {
  return html`<form method="post" action="${action}"><button name="_method" value="delete">${label}</button></form>`;
}

export function layout(c: Page, title: string, content: Html): string {
  const words = wordsOf(c);
  const here = c.method === "GET" ? c.path.replace(/^\/(?:en|de)(?=\/|$)/, "") : "";
  const otherLanguage =
    c.params.locale === "de" ? html`<a href="${here || "/"}">English</a>` : html`<a href="/de${here}">Deutsch</a>`;
  const session = isLoggedIn(c)
    ? deleteButton(c.paths.session(), words.logOut)
    : html`<a href="${c.paths.newSession()}">${words.logIn}</a>`;
  // These routes stand outside the scope, where a locale would end up in the query.
  const outside = { locale: null };
  return html`<!doctype html>
    <html lang="${c.params.locale ?? "en"}">
    <meta name="viewport" content="width=device-width">
    <title>${title}</title>
    ${STYLE}
    <nav><a href="${c.paths.root()}">${words.library}</a> ${otherLanguage} ${session}</nav>
    <main><h1>${title}</h1>${content}</main>
    <footer>
      <a href="${c.paths.albums({ format: "json" })}">JSON</a>
      <a href="${c.paths.song(["rock", "classic"], "stairway-to-heaven", outside)}">A glob</a>
      <a href="${c.paths.stats(outside)}">A mounted app</a>
      <a href="${c.paths.routes(outside)}">The routes page</a>
    </footer>`.text;
}
