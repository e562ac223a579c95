// A page's whole state is the query of its address, so reloading, the back button and a copied link all keep it.
// The server makes all the HTML. This file only says when to ask for it, by these attributes:
//
//   data-state="KEY"   a field that holds that key of the state
//   data-edit="WHAT"   a field that edits the reform, for the data-name around it
//   data-part="NAME"   a region that is asked for again when one of its data-needs changes. See parts.py.
//   data-action="NAME" a form, or a <details>, that asks for a part once
//   data-slot="NAME"   where a piece of a part's HTML goes

const { system, version } = document.body.dataset;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const fromAddress = () => Object.fromEntries(new URLSearchParams(location.search));
const PAUSE = { typing: 600, dragging: 90, searching: 120, afterFigures: 400 }; // milliseconds
const OF_ONE_PAGE = ["file", "line", "system"];

let state = fromAddress();
let marks = {}; // messages for fields, by their data-name
const requests = new Map(); // each region's latest
const typing = new Map(); // fields whose text is not yet in the state, with their timers

function post(address, body, signal) {
  const headers = { "content-type": "application/json" };
  return fetch(address, { method: "POST", headers, body: JSON.stringify(body), signal });
}

// ---- Showing what the server sent

/** Make `old` like `fresh` in place, so that the focus, a drag and what is unfolded all survive. */
function morph(old, fresh) {
  const isAlike = old.nodeName === fresh.nodeName && old.id === fresh.id && old.nodeName !== "svg";
  if (!isAlike || old.nodeType !== Node.ELEMENT_NODE) return old.isEqualNode(fresh) || old.replaceWith(fresh);
  if (old.hasAttribute("data-own") && fresh.hasAttribute("data-own")) return; // it fills itself
  for (const { name } of [...old.attributes]) if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  const value = fresh.value;
  morphChildren(old, fresh);
  const isHeld = typing.has(old) || (old.type === "range" && old.matches(":active"));
  if (old.matches("input, select") && !isHeld) {
    if (old.value !== value) {
      const isSelected = old.selectionEnd > old.selectionStart; // about to be typed over
      old.value = value;
      if (isSelected && old === document.activeElement) old.select();
    }
    old.checked = fresh.checked;
  }
}

/** A child with an id stays where it is while others come and go, as moving it would end the typing in it. */
function morphChildren(old, fresh) {
  const [before, after] = [[...old.childNodes], [...fresh.childNodes]];
  const staying = new Set(after.map((node) => node.id).filter((id) => id && before.some((one) => one.id === id)));
  for (const node of after) {
    if (staying.delete(node.id)) while (before.length && before[0].id !== node.id) before.shift().remove();
    if (!before.length || staying.has(before[0].id)) old.insertBefore(node, before[0] ?? null);
    else morph(before.shift(), node);
  }
  before.forEach((node) => node.remove());
}

function fill(element, html) {
  const fresh = Object.assign(document.createElement("template"), { innerHTML: html });
  const focused = document.activeElement.id;
  morphChildren(element, fresh.content);
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus();
}

function showMarks() {
  for (const holder of all("[data-name]")) {
    const own = marks[holder.dataset.name.toLowerCase()] ?? [];
    const isWrong = own.some((one) => one.severity === "error");
    holder.querySelector(".said").textContent = own.map((one) => `${one.message} ${one.hint}`).join(" ");
    holder.classList.toggle("wrong", isWrong);
    holder.querySelector("input")?.setAttribute("aria-invalid", isWrong);
  }
}

function showState() {
  for (const field of all("[data-state]").filter((one) => !typing.has(one))) {
    const value = state[field.dataset.state] ?? field.dataset.usual;
    if (field.type === "radio") field.checked = field.value === value;
    else if (field.type === "checkbox") field.checked = value === undefined ? field.defaultChecked : value === "on";
    else if (field.value !== (value ?? "")) field.value = value ?? "";
  }
}

// ---- Asking for parts

/** A region's own elements, and not those of a form inside it. */
const own = (region, selector) =>
  all(selector, region).filter((one) => one.closest("[data-part], [data-action]") === region);

/** Drop a region's request, which cancels its work, and mark what it shows as old. */
function outdate(region) {
  requests.get(region)?.abort();
  requests.set(region, new AbortController());
  region.dataset.status = "working";
  own(region, "progress").forEach((bar) => bar.removeAttribute("value"));
  own(region, "[data-slot]").forEach((slot) => slot.classList.add("old"));
  return requests.get(region).signal;
}

function fail(region, text) {
  const message = Object.assign(document.createElement("p"), { className: "problem", textContent: text });
  own(region, ".problems")[0].replaceChildren(message);
  region.dataset.status = "failed";
}

async function refusal(response) {
  return new Error((await response.json()).problems.map((one) => `${one.message} ${one.hint}`).join(" "));
}

async function* messages(response) {
  if (!response.ok) throw await refusal(response);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", piece; !(piece = await reader.read()).done; ) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function take(region, message) {
  if (message.progress) own(region, "progress").forEach((bar) => (bar.value = message.progress));
  if (message.slot) {
    const [slot] = own(region, `[data-slot="${message.slot}"]`);
    fill(slot, message.html);
    slot.classList.remove("old");
  }
  if (message.marks) marks = { ...marks, ...message.marks };
  if (message.problems) {
    fill(own(region, ".problems")[0], message.problems);
    region.dataset.status = "failed";
  }
  if (message.state) change(message.state, region);
  if (message.download) download(message.download, "");
  if (message.end && region.dataset.status === "working") region.dataset.status = "done";
  if (message.slot || message.marks) showMarks();
}

async function ask(region, more = {}) {
  const signal = outdate(region);
  own(region, ".problems")[0].replaceChildren();
  const name = region.dataset.part ?? region.dataset.action;
  const room = document.querySelector("main").clientWidth - 64;
  const width = Math.round(Math.max(400, Math.min(640, room > 760 ? room / 2 - 16 : room + 16)));
  try {
    for await (const message of messages(await post(`/parts/${name}`, { system, width, state: { ...state, ...more } }, signal))) {
      if (signal.aborted) return;
      take(region, message);
    }
    if (region.dataset.status === "working") throw new Error("The answer was cut short.");
  } catch (error) {
    if (signal.aborted) return;
    fail(region, error instanceof TypeError ? "The app does not answer." : error.message);
  }
  for (const next of all(`[data-after="${name}"][data-status="working"]`)) {
    const waiting = outdate(next);
    if (region.dataset.status === "failed") next.dataset.status = "failed";
    else setTimeout(() => waiting.aborted || ask(next), PAUSE.afterFigures);
  }
}

/** The regions that show something of these keys. `family.age` is also a key of those that need `family`. */
const needing = (keys) =>
  all("[data-part]").filter((region) =>
    region.dataset.needs.split(" ").some((need) => keys.some((key) => key === need || key.startsWith(`${need}.`))),
  );

function refresh(regions) {
  regions.forEach(outdate);
  const isWaiting = (region) => document.querySelector(`[data-part="${region.dataset.after}"][data-status="working"]`);
  regions.filter((region) => !isWaiting(region)).forEach((region) => ask(region));
}

// ---- Changing the state

let lastChange = { by: null, at: 0 };

/** One drag, or one run of typing, is one step for the back button. */
function change(values, by = null, alsoKeys = []) {
  const next = { ...state, ...values };
  if (!next.reform) delete next.reform;
  const isSameStep = by && (by.hasAttribute("data-quiet") || (by === lastChange.by && Date.now() - lastChange.at < 1500));
  const query = new URLSearchParams(next).toString();
  if (query !== new URLSearchParams(state).toString()) {
    history[isSameStep ? "replaceState" : "pushState"](null, "", query ? `?${query}` : location.pathname);
  }
  lastChange = { by, at: Date.now() };
  adopt(next, by, alsoKeys);
}

function adopt(next, by = null, alsoKeys = []) {
  const keys = [...Object.keys({ ...state, ...next }).filter((key) => state[key] !== next[key]), ...alsoKeys];
  state = next;
  if (keys.includes("year") && document.querySelector("[data-reloads]")) return location.reload();
  const regions = needing(keys);
  if (regions.some((region) => ["figures", "amounts"].includes(region.dataset.part)) || keys.includes("family.to")) marks = {};
  if (keys.some((key) => /^(reform|year|until|switch|response)/.test(key))) outdateActions(by);
  showState();
  refresh(regions);
}

/** What was said of the last reform goes. And a value that balances one reform must never be put into another. */
function outdateActions(except) {
  for (const form of all("form[data-action]").filter((one) => one !== except)) {
    own(form, "[data-slot]")[0].classList.add("old");
    if (form.dataset.action === "balance" && form.dataset.status === "working") {
      outdate(form);
      fail(form, "The reform has changed, so the search was stopped.");
    }
  }
}

let edits = Promise.resolve();
let editsWaiting = 0;

/** Edits go one after another, as each starts from the text that the last one made. */
function edit(field) {
  const holder = field.closest("[data-name], [data-key]").dataset;
  let value = field.type === "checkbox" ? field.dataset[field.checked ? "on" : "off"] : field.value.trim();
  // A number is in the unit that stands beside its field, also if it is written 13 000.
  const number = value.replace(/(?<=\d)[\s'’](?=\d)/g, "").replace("−", "-");
  if ("suffix" in field.dataset && /^[-+]?\s*(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(number)) value = number + field.dataset.suffix;
  const wanted = { key: holder.key, name: holder.name, at: holder.at && JSON.parse(holder.at), [field.dataset.edit]: value };
  if (field.dataset.edit === "year") wanted.year = Number(value) || null;
  needing(["reform"]).forEach(outdate);
  editsWaiting += 1;
  edits = edits.then(async () => {
    let values = {};
    let failure;
    try {
      const response = await post(`/systems/${encodeURIComponent(system)}/edit`, { state, edit: wanted });
      if (!response.ok) throw await refusal(response);
      values = await response.json();
    } catch (error) {
      failure = { severity: "error", message: error instanceof TypeError ? "The app does not answer." : error.message, hint: "" };
    }
    change(values, field, ["reform"]);
    if ((editsWaiting -= 1)) needing(["reform"]).forEach(outdate);
    if (failure) marks[holder.name?.toLowerCase()] = [failure];
    showMarks();
  });
}

function commit(field) {
  clearTimeout(typing.get(field));
  typing.delete(field);
  if (field.dataset.edit) return edit(field);
  const value = field.type === "checkbox" ? (field.checked ? "on" : "off") : field.value;
  change({ [field.dataset.state]: value }, field);
}

function download(address, name) {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

/** Whatever is typed or on its way is in the state after this. */
async function settled() {
  [...typing.keys()].forEach(commit);
  await edits;
}

// ---- What the visitor does

const isTyped = (field) => field.matches("textarea, input:not([type=checkbox], [type=radio], [type=file])");

document.addEventListener("input", ({ target: field }) => {
  if (field.dataset.filter) {
    const words = field.value.toLowerCase().split(/\s+/);
    all(field.dataset.filter).forEach((one) => (one.hidden = !words.every((word) => one.textContent.toLowerCase().includes(word))));
  }
  if (!field.matches("[data-state], [data-edit]") || !isTyped(field)) return;
  if (field.type === "range") field.parentElement.querySelector(".field input").value = field.value;
  clearTimeout(typing.get(field));
  const pause = PAUSE[{ range: "dragging", search: "searching" }[field.type] ?? "typing"];
  const waits = field.hasAttribute("data-patient") || (field.dataset.edit && !field.value); // for Enter, or for leaving it
  typing.set(field, waits ? null : setTimeout(() => commit(field), pause));
});

document.addEventListener("change", async ({ target: field }) => {
  if (field.id === "open" && field.files[0]) {
    const bytes = await field.files[0].slice(0, 4 * field.dataset.longest).arrayBuffer();
    const response = await fetch("/opened", { method: "POST", body: bytes });
    if (response.ok) change(await response.json());
    else fail(field.closest("[data-part]"), (await refusal(response)).message);
    field.value = "";
  } else if (field.matches("[data-state], [data-edit]") && (typing.has(field) || !isTyped(field))) commit(field);
});

document.addEventListener("focusout", ({ target: field }) => typing.has(field) && commit(field));

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  const given = Object.fromEntries(new FormData(event.target, event.submitter));
  await settled();
  ask(event.target, given);
});

document.addEventListener("toggle", ({ target }) => {
  if (target.open && target.dataset.action) ask(target, { name: target.closest("[data-name]").dataset.name });
}, true);

document.addEventListener("click", async (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  if (button.dataset.edit) return edit(button);
  if (button.hasAttribute("data-stop")) {
    const region = button.closest("[data-part], [data-action]");
    outdate(region);
    return fail(region, "Cancelled.");
  }
  if (button.hasAttribute("data-explain")) {
    change({ explain: button.dataset.explain, side: button.dataset.side });
    return button.dataset.explain && document.getElementById("why").scrollIntoView({ behavior: "smooth", block: "center" });
  }
  if (!["save", "copy", "clear"].includes(button.id)) return;
  await settled();
  if (button.id === "clear") change({ reform: "" });
  if (button.id === "save") download(URL.createObjectURL(new Blob([state.reform ?? ""], { type: "text/yaml" })), "reform.yaml");
  if (button.id === "copy") {
    // Browsers keep the clipboard from a page that is neither local nor https.
    await (navigator.clipboard?.writeText(location.href) ?? Promise.reject()).then(
      () => { button.textContent = "Copied"; setTimeout(() => (button.textContent = "Copy the link"), 2000); },
      () => prompt("Copy this link:", location.href),
    );
  }
});

// A link within the app takes the state along. It gets it when it is about to be used, copied or opened in a new tab.
for (const kind of ["pointerdown", "focusin", "click"]) {
  document.addEventListener(kind, ({ target }) => {
    const link = target.closest?.('a[href^="/"]:not([data-fresh])');
    if (!link) return;
    const address = new URL((link.dataset.plain ??= link.getAttribute("href")), location.origin);
    for (const [key, value] of Object.entries(state)) {
      if (!OF_ONE_PAGE.includes(key) && !address.searchParams.has(key)) address.searchParams.set(key, value);
    }
    link.setAttribute("href", address.pathname + address.search + address.hash);
  });
}

addEventListener("popstate", () => adopt(fromAddress()));

/** An edit to the model's files loads the page again. So does the app, when it has been started anew. */
async function watchModel() {
  if (!document.hidden && !typing.size && !editsWaiting) {
    const now = await fetch(`/api/systems/${encodeURIComponent(system)}/version`).then((answer) => answer.json(), () => null);
    document.getElementById("offline").hidden = now !== null;
    if (typeof now === "string" && now !== version) return location.reload();
  }
  setTimeout(watchModel, 1500);
}

showState();
refresh(all("[data-part]"));
if (system) setTimeout(watchModel, 1500);
