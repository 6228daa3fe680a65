// These cannot load under frozen intrinsics. Node runs --require before it freezes them.
require("express");
require("koa");
