import type { ActionContext, Controller } from "turnout";
import { users, usersByToken } from "../store.js";

export default class Users implements Controller<"users"> {
  async create(c: ActionContext<"users#create">) {
    const { name, password } = await c.body();
    if (users.rows.some((user) => user.name === name)) return c.json({ error: "That name is taken" }, 409);
    return users.add((id) => ({ id, name, password }));
  }

  async logIn(c: ActionContext<"users#log_in">) {
    const { name, password } = await c.body();
    const user = users.rows.find((each) => each.name === name && each.password === password);
    if (!user) return c.json({ error: "Wrong name or password" }, 401);
    const token = crypto.randomUUID();
    usersByToken.set(token, user);
    return { token };
  }
}
