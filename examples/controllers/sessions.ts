import { type Controller, HttpError } from "turnout";
import { logIn, logOut, PASSWORD } from "../login.js";
import { loginPage } from "../views/pages.js";

export default {
  new: (c) => c.html(loginPage(c)),

  async create(c) {
    if ((await c.body()).password !== PASSWORD) throw new HttpError(403, "That is not the password.");
    logIn(c);
    return c.redirect(c.paths.albums(), 303);
  },

  destroy(c) {
    logOut(c);
    return c.redirect(c.paths.albums(), 303);
  },
} satisfies Controller<"sessions">;
