import type { Action } from "turnout";
import { albums } from "../library.js";
import { listPage } from "../views/albums.js";

export const home: Action<"pages#home"> = (c) => c.html(listPage(c, albums.all()));
