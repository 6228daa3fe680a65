// Written by `turnout client`. Run it again when the routes change.
// Options, for `turnout dev`: eyJmaWxlIjoiLi4vcm91dGVzLnRzIiwib3V0IjoiY2xpZW50LmpzIiwib25seSI6WyJhbGJ1bV9yZXZpZXdzIl0sImV4Y2VwdCI6W119
// @ts-nocheck
/* eslint-disable */

/** Each call is `client.<helper name>.<verb>(...values, options)`. */
export function createClient(options) {
  return buildClient(endpoints, options);
}

const segment1 = { name: "locale", pattern: /^(?:en|de)$/ };
const segment2 = { name: "album_id", pattern: /^(?:\d+)$/, test: (text) => /^(?:\d+)$/.test(text), required: true };
const segment3 = { name: "format", pattern: /^(?:[^/.?]+)$/ };
const route4 = { name: "album_reviews", tldLength: 1, parts: [["/", 0], "/albums/", 1, "/reviews", [".", 2]], order: ["album_id", "locale", "format"], fixed: ["controller", "action"], segments: [segment1, segment2, segment3], needs: ["album_id"] };

const endpoints = {
  albumReviews: { get: { plan: route4 }, post: { plan: route4 } },
};

const JSON_TYPE = "application/json";
function encodeBody(body, headers, endpoint) {
	if (body === void 0) return null;
	const type = headers.get("content-type");
	if (body instanceof FormData || body instanceof URLSearchParams) {
		headers.delete("content-type");
		return body;
	}
	const isBytes = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
	const isRaw = type && !type.includes("json") && (typeof body === "string" || body instanceof Blob);
	if (isBytes || isRaw) return body;
	if (holdsFile(body)) return toMultipart(body instanceof Blob ? { file: body } : body, headers, endpoint);
	headers.set("content-type", type ?? JSON_TYPE);
	return toJson(body);
}
function holdsFile(value) {
	return value instanceof Blob || typeof value === "object" && Object.values(value ?? {}).some(holdsFile);
}
function toJson(value) {
	return JSON.stringify(value, (_, item) => typeof item === "bigint" ? `${item}` : item);
}
function toMultipart(body, headers, { jsonParts, exactParts, blankParts }) {
	const boundary = crypto.getRandomValues(new Uint32Array(4)).join("-");
	const quote = (text) => `"${text.replace(/["\r\n]/g, encodeURI).replaceAll("\\", "\\\\")}"`;
	function part(name, content, filename = content.name ?? "blob") {
		const file = content instanceof Blob ? `; filename=${quote(filename)}\r\nContent-Type: ${content.type || "application/octet-stream"}` : "";
		return [
			`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`,
			content,
			"\r\n"
		];
	}
	function partsOf(name, value, path) {
		if (value === void 0) return [];
		if (value instanceof Blob) return part(name, value);
		if (value instanceof Date) return part(name, value.toJSON());
		const json = typeof value !== "string" && jsonParts?.includes(path) && !holdsFile(value) ? toJson(value) : "";
		if (json && (exactParts?.includes(path) || /null|\[]|{}/.test(json))) return part(name, new Blob([json], { type: JSON_TYPE }));
		if (typeof value !== "object") return part(name, `${value}`);
		const isList = Array.isArray(value);
		const inner = Object.entries(value ?? {}).flatMap(([key, item]) => partsOf(`${name}[${key}]`, item, `${path}[${isList ? "" : key}]`));
		if (inner.length) return inner;
		if (isList && blankParts?.includes(path)) return part(`${name}[]`, "");
		return part(value && !isList ? `${name}[_]` : name, new Blob([]), "");
	}
	headers.set("content-type", `multipart/form-data; boundary=${boundary}`);
	const parts = Object.entries(body).flatMap(([name, value]) => partsOf(name, value, name));
	return new Blob([...parts, `--${boundary}--\r\n`]);
}
async function readResult(response, { successes }) {
	const { status } = response;
	const declared = successes ? successes[status] ?? (status === 204 ? void 0 : successes["2XX"]) : "any";
	const wanted = response.ok ? declared : void 0;
	const [kind, data] = await readBody(response, wanted);
	const fits = wanted !== "json" || kind === wanted;
	return {
		ok: fits && !!wanted,
		status: fits ? status : 0,
		data,
		response
	};
}
async function readBody(response, wanted) {
	const type = response.headers.get("content-type") ?? "";
	if (/^text\/event-stream/i.test(type)) return ["any", response.body];
	const blob = await response.blob();
	if (wanted === "file") return [wanted, blob];
	const isText = wanted === "text" || /^text\//i.test(type);
	if (wanted === "empty" || !(blob.size || isText)) return ["empty", void 0];
	const isJson = /^[^;]*[/+]json\s*(;|$)/i.test(type);
	if (!isJson && !isText) return ["file", blob];
	const text = await blob.text();
	try {
		if (isJson) return ["json", JSON.parse(text)];
	} catch {}
	return ["text", text];
}
function escapeWith(signs, text) {
	return encodeURI(text.replace(/\p{Cs}/gu, "�")).replace(signs, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
function escapeSegment(text) {
	return escapeWith(/[/?#]/g, text);
}
function escapePath(text) {
	return escapeWith(/[?#]/g, text);
}
function escapeFragment(text) {
	return escapeWith(/#/g, text);
}
function escapeQuery(text) {
	return escapeWith(/[^\w%.~-]/g, text).replace(/%20/g, "+");
}
function escapePrefix(prefix) {
	return escapePath(prefix).replace(/%25(?=[\da-f]{2})|%5[BD]/gi, decodeURI);
}
function hasDotSegment(text) {
	return /(^|\/)\.\.?(\/|$)/.test(text);
}
function isPlainObject(value) {
	if (typeof value !== "object" || value === null) return false;
	const prototype = Object.getPrototypeOf(value);
	return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}
function toText(value) {
	const model = value;
	const plain = typeof model?.toParam === "function" ? model.toParam() : isPlainObject(value) ? value : model?.id ?? value;
	return Number.isFinite(plain) || /string|bigint|boolean/.test(typeof plain) ? `${plain}` : void 0;
}
function isOptions(value) {
	return isPlainObject(value) && typeof value.toParam !== "function";
}
function fillPath(plan, values, refuse) {
	const { segments } = plan;
	const texts = segments.map((segment) => {
		const given = values.get(segment.name);
		const value = (given === void 0 ? segment.preset : given) ?? segment.fallback;
		return value === void 0 ? "" : textOf(segment, value, refuse);
	});
	const missing = segments.filter((segment, index) => segment.required && !texts[index]);
	if (missing[0]) refuse("missing_value", `${missing.map((segment) => segment.name)}`);
	const writePath = (skipped, written) => {
		const isIndex = (part) => typeof part === "number";
		const isNeeded = (part) => Array.isArray(part) ? part.every((each) => !isIndex(each) || texts[each]) && part.some(isNeeded) : isIndex(part) && !skipped.includes(part);
		const write = (part) => {
			if (Array.isArray(part)) return isNeeded(part) || !part.some(isIndex) ? part.map(write).join("") : "";
			if (!isIndex(part)) return part;
			written[part] = encode(segments[part], texts[part], refuse);
			return written[part];
		};
		return plan.parts.map(write).join("");
	};
	const path = plan.choose?.(plan, texts, writePath, refuse) ?? writePath([], []);
	return hasDotSegment(path) ? refuse("bad text", "path", path) : path;
}
function textOf({ name, glob }, value, refuse) {
	const text = (glob && Array.isArray(value) ? value : [value]).map((item) => toText(item) ?? refuse("bad value", name, value)).join("/");
	return hasDotSegment(text) || /[\0\p{Cs}]/u.test(text) ? refuse("bad text", name, text) : text;
}
function encode({ name, pattern, test, slashes }, text, refuse) {
	const asPath = escapePath(text).replace(/(?<=^|\/)\/|\/$/g, "%2F");
	const escaped = slashes ? asPath : escapeSegment(text);
	const fitting = [
		escaped,
		escaped.replace(/\./g, "%2E"),
		asPath
	].find((spelling) => pattern.test(spelling));
	return fitting && (!test || test(text)) ? fitting : refuse("unfit value", name, text);
}
const URL_OPTIONS = [
	"host",
	"protocol",
	"port",
	"subdomain",
	"domain",
	"anchor",
	"params",
	"trailingSlash",
	"scriptName"
];
function writeLink(plan, args, setting) {
	const { order } = plan;
	const positional = [...args];
	while (positional.length && positional.at(-1) === void 0) positional.pop();
	const values = new Map();
	const options = new Map(plan.options);
	if (isOptions(positional.at(-1))) {
		for (const [key, value] of Object.entries(positional.pop())) if (value !== void 0) (order.includes(key) || plan.fixed.includes(key) ? values : options).set(key, value);
	}
	const open = order.filter((name) => !values.has(name));
	const needed = open.filter((name) => plan.needs.includes(name));
	if (positional.length > open.length) setting.refuse("too_many_values", `${open}`, positional);
	(positional.length > needed.length ? open : needed).forEach((name, index) => {
		values.set(name, positional[index]);
	});
	if (order.includes("format") && values.get("format")) options.delete("trailingSlash");
	return finishLink(fillPath(plan, values, setting.refuse), options, setting);
}
function finishLink(path, options, { base, refuse, origin, writeQuery }) {
	const text = (key, otherwise, value = options.get(key) ?? false) => value === false ? otherwise : toText(value) ?? refuse("bad value", key, value);
	const prefix = text("scriptName", base);
	const whole = rooted(prefix ? escapePrefix(prefix).replace(/\/$/, "") + rooted(path) : path);
	const query = writeQuery([...options].filter(([key]) => !URL_OPTIONS.includes(key)), options.get("params") ?? {}, refuse);
	const fragment = text("anchor", "");
	return (origin?.(options, refuse) ?? "") + (options.get("trailingSlash") ? whole.replace(/\/?$/, "/") : whole) + (query && `?${query}`) + (fragment && `#${escapeFragment(fragment)}`);
}
function rooted(path) {
	return path.replace(/^\/*/, "/");
}
function codeOf(problem) {
	return problem.includes("_") ? problem : "unfit_value";
}
function queryFields(fields, params) {
	const isSearch = params instanceof URLSearchParams;
	const all = new Map(fields);
	const rows = [];
	for (const [key, value] of isSearch || params instanceof Map ? params : Object.entries(params)) if (isSearch && key.includes("[]")) rows.push([key, value]);
	else all.set(key, isSearch && params.getAll(key).length > 1 ? params.getAll(key) : value);
	return [...all, ...rows];
}
function writeFields(fields, refuse) {
	return fields.map(([key, field]) => {
		const pairsOf = (name, value, isInList) => {
			if (Array.isArray(value) || value instanceof Set) {
				const items = [...value].map((item) => pairsOf("", item, true)).filter((pairs) => pairs[0]);
				const isIndexed = items.some((pairs, index) => needsIndex(pairs, items[index - 1]));
				const stem = name.replace(/\[\]$/, "");
				return items.flatMap((pairs, index) => pairs.map((pair) => escapeQuery(`${stem}[${isIndexed ? index : ""}]`) + pair));
			}
			if (isOptions(value)) {
				const inner = Object.entries(value).map(([key, item]) => pairsOf(`${name}[${key}]`, item, isInList));
				return (isInList ? inner : inner.sort()).flat();
			}
			if (value === void 0) return [];
			const text = (value instanceof Date ? value.toJSON() : toText(value ?? "")) ?? refuse("bad value", `${key}`, value);
			return [`${escapeQuery(name)}=${escapeQuery(text)}`];
		};
		return pairsOf(`${key}`, field ?? void 0);
	}).sort(byName).flat().join("&");
}
function needsIndex([first], last) {
	const name = first.replace(/=.*/, "=");
	const isUnmarked = (pair) => pair[0] !== "=" && !pair.startsWith(name);
	return name !== "=" && (/%5B\d*%5D/.test(name) || last?.every(isUnmarked));
}
function byName(a, b) {
	const [first, second] = [a, b].map((pairs) => `${pairs}`.replace(/%5B%5D.*/, "%"));
	return first < second ? -1 : Number(first > second);
}
function choosePath(plan, texts, writePath, refuse) {
	const { segments, reader } = plan;
	const skipped = [];
	for (let index = segments.length, isAtEnd = true; index--;) {
		const { fallback, required, implied } = segments[index];
		if (texts[index] && fallback === void 0) isAtEnd = false;
		if (texts[index] !== fallback || required) continue;
		if (implied) skipped.unshift(index);
		else if (isAtEnd) skipped.push(index);
	}
	for (;;) {
		const written = [];
		const path = writePath(skipped, written);
		if (!reader || readsBack(segments, written, reader.exec(path.replace(/^\/*/, "/")))) return path;
		if (skipped.pop() === void 0) return /^\/\//.test(path) ? path : refuse("ambiguous", "path", path);
	}
}
function readsBack(segments, written, read) {
	if (!read) return false;
	const valueAt = (index) => read.groups?.[`s${index}`];
	const [first, second = -1] = [...segments.keys()].filter((at) => (valueAt(at) || void 0) !== written[at]);
	return first === void 0 || written[first] && (segments[first]?.wide || written[second] && valueAt(second));
}
function pathTo(plan, args, origin) {
	const refuse = (problem, key) => {
		throw Object.assign(new Error(`${plan.name}: ${problem} (${key})`), {
			name: "UrlGenerationError",
			code: codeOf(problem)
		});
	};
	return writeLink(plan, args, {
		base: "",
		refuse,
		origin,
		writeQuery: (fields, params) => writeFields(queryFields(fields, params), refuse)
	});
}
const CALL_OPTIONS = [
	"query",
	"body",
	"headers",
	"signal",
	"init"
];
function readArguments({ order }, args) {
	const values = args.slice(0, args.findLastIndex((value) => value !== void 0) + 1);
	const takeObject = () => isOptions(values.at(-1)) ? values.pop() : {};
	const options = takeObject();
	const named = [...Object.entries(takeObject()), ...Object.entries(options).filter(([key]) => !CALL_OPTIONS.includes(key))].filter(([key]) => order.includes(key));
	while (values.length && values.at(-1) === void 0) values.pop();
	return [[...values, Object.fromEntries(named)], options];
}
function writePath({ plan, blankFields, repeatsKeys }, values, query) {
	const withBlanks = (value, name) => {
		if (isOptions(value)) {
			const entries = Object.entries(value);
			return Object.fromEntries(entries.map(([key, item]) => [key, withBlanks(item, name ? `${name}[${key}]` : key)]));
		}
		if (value !== null && !(Array.isArray(value) && !value.length)) return value;
		return blankFields?.includes(value ? `${name}[]` : `${name}`) ? value ? [""] : "" : void 0;
	};
	const options = query ? [...plan.options ?? [], ["params", withBlanks(query)]] : plan.options;
	const path = pathTo({
		...plan,
		options
	}, values);
	return repeatsKeys ? path.replace(/\?.*/, (search) => search.replaceAll("%5B%5D=", "=")) : path;
}
function buildClient(table, client = {}) {
	return mapValues(table, (verbs) => mapValues(verbs, (endpoint, verb) => (...args) => call(client, endpoint, verb.toUpperCase(), args)));
}
function mapValues(object, map) {
	return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}
async function call(client, endpoint, method, args) {
	const [values, options] = readArguments(endpoint.plan, args);
	const url = resolveUrl(client, writePath(endpoint, values, options.query));
	const headers = new Headers({ accept: "application/json, */*;q=0.8" });
	setHeaders(headers, typeof client.headers === "function" ? await client.headers() : client.headers);
	setHeaders(headers, options.headers);
	const body = encodeBody(options.body, headers, endpoint);
	const { signal } = options;
	const request = new Request(url, {
		...client.init,
		...options.init,
		...signal && { signal },
		method,
		headers,
		body
	});
	request.signal.throwIfAborted();
	const send = client.fetch ?? fetch;
	return new Promise((resolve, reject) => {
		request.signal.addEventListener("abort", () => reject(request.signal.reason));
		Promise.resolve(send(request)).then((response) => readResult(response, endpoint)).then(resolve, reject);
	});
}
function resolveUrl({ baseUrl, fetch }, path) {
	const page = globalThis.location?.href ?? (fetch && "http://localhost");
	const url = `${baseUrl ?? ""}`.replace(/\/+$/, "") + path;
	if (!page && url[0] === "/") throw new TypeError("Outside a browser, give createClient() a baseUrl with a host.");
	return new URL(url, page);
}
function setHeaders(headers, values = {}) {
	for (const [name, value] of Symbol.iterator in values ? values : Object.entries(values)) if (value === null) headers.delete(name);
	else if (value !== void 0) headers.set(name, value instanceof Date ? value.toJSON() : `${value}`);
}
