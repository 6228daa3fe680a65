import type { HttpError } from "turnout";
import { PASSWORD } from "../login.js";
import { html } from "./html.js";
import { layout, type Page } from "./layout.js";
import { wordsOf } from "./words.js";

export function loginPage(c: Page): string {
  const words = wordsOf(c);
  const form = html`<p>${words.passwordIs} <code>${PASSWORD}</code>.</p>
    <form method="post" action="${c.paths.session()}">
      <label>${words.password} <input name="password" type="password" required autofocus></label>
      <button>${words.logIn}</button>
    </form>`;
  return layout(c, words.logIn, form);
}

export function errorPage(c: Page, { message, errors }: HttpError): string {
  const words = wordsOf(c);
  const causes = errors?.map((error) => `${error.field}: ${error.message}`) ?? [message];
  const content = html`<ul>${causes.map((cause) => html`<li>${cause}</li>`)}</ul>
    <button onclick="history.back()">${words.back}</button>`;
  return layout(c, words.failed, content);
}
