/** TLS with a shared key, which needs no certificate. */
const KEY = Buffer.alloc(32, 1);
const TLS = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
export const TLS_SERVER = { ...TLS, pskCallback: () => KEY };
export const TLS_CLIENT = { ...TLS, pskCallback: () => ({ psk: KEY, identity: "test" }), checkServerIdentity() {} };
