import { type Action, HttpError } from "turnout";
import { logIn, logOut, PASSWORD } from "../login.js";
import { loginPage } from "../views/pages.js";

const newSession: Action<"sessions#new"> = (c) => c.html(loginPage(c));

export { newSession as new };

export const create: Action<"sessions#create"> = async (c) => {
  if ((await c.body()).password !== PASSWORD) throw new HttpError(403, "That is not the password.");
  logIn(c);
  return c.redirect(c.paths.albums(), 303);
};

export const destroy: Action<"sessions#destroy"> = (c) => {
  logOut(c);
  return c.redirect(c.paths.albums(), 303);
};
