using Workerd = import "/workerd/workerd.capnp";

# No nodejs_compat flag, and no network for the worker.
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01")),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", service = "main")],
);
