// Sends the answers to the server and shows what it says. Skip logic, checks and scores are all the server's.
import { element, notice } from "./elements.js";
import { addEntry, removeEntry } from "./entries.js";
import { send } from "./send.js";

const TYPING_PAUSE = 400;
const byId = (id) => document.getElementById(id);
const form = byId("answers");
const shown = new WeakMap();
let latest = 0;
let timer;
let unsaved = false;
let saving = false;

/** Leaves a part alone if it has not changed, so that a screen reader neither repeats it nor loses its place. */
function change(part, content, show) {
  const key = JSON.stringify(content);
  if (shown.get(part) !== key) show(content);
  shown.set(part, key);
}

const firstControl = (holder) =>
  [...holder.querySelectorAll("input, select, textarea, [data-add]")].find((one) => one.offsetParent);

function summarize(text) {
  change(byId("summary"), text, () => (byId("summary").textContent = text));
}

function show(state) {
  for (const item of form.querySelectorAll("[data-item]")) {
    const name = item.dataset.item;
    if (name in state.enabled) item.hidden = !state.enabled[name];
    const own = state.messages.filter((message) => message.name === name);
    const place = byId(`${name}-messages`);
    if (place) change(place, own, () => place.replaceChildren(...own.map(notice)));
    for (const control of document.getElementsByName(name)) {
      control.ariaInvalid = own.some((message) => message.severity === "error") ? "true" : null;
    }
  }
  const flags = state.messages.filter((message) => message.severity === "alert").slice(0, 1);
  change(byId("flag"), flags, () => byId("flag").replaceChildren(...flags.map(notice)));
  form.querySelector(".ticker").classList.toggle("flagged", flags.length > 0);
  // The server has escaped this, and the page's policy would run no script in it.
  change(byId("scores"), state.html, (html) => (byId("scores").innerHTML = html));
  byId("scores").classList.remove("stale");
  byId("stale")?.remove();
  summarize(state.summary);
}

function showStale(errors) {
  const text = `The scores cannot be updated. ${errors.map((error) => error.text).join(" ")}`;
  byId("scores").classList.add("stale");
  byId("stale")?.remove();
  byId("scores").before(Object.assign(notice({ severity: "error", text }), { id: "stale" }));
  summarize(text);
}

function showFailure(errors) {
  const lines = errors.map(({ text, name }) => {
    if (!name) return element("li", {}, text);
    const link = element("a", { href: `#${name}-item` }, text);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const item = byId(`${name}-item`);
      item?.scrollIntoView();
      if (item) firstControl(item)?.focus();
    });
    return element("li", { className: `about-${name}` }, link);
  });
  const lead = element("p", {}, element("strong", {}, "Saving did not succeed."), " Your answers are still here.");
  byId("failure").replaceChildren(lead, element("ul", {}, ...lines));
  byId("failure").hidden = false;
  byId("failure").focus();
}

const answers = () => new URLSearchParams(new FormData(form));

async function update() {
  const mine = ++latest;
  const reply = await send(form.dataset.preview, answers());
  if (mine !== latest) return;
  if (reply.state) show(reply.state);
  else showStale(reply.errors);
  form.dataset.settled = "true";
}

function changed(pause = 0) {
  latest++;
  form.dataset.settled = "false";
  clearTimeout(timer);
  timer = setTimeout(update, pause);
}

async function save(event) {
  event.preventDefault();
  if (saving) return;
  const button = byId("save");
  const words = button.textContent;
  const mine = ++latest;
  clearTimeout(timer);
  saving = true;
  Object.assign(button, { ariaDisabled: "true", textContent: "Saving…" });
  // An answer changed now would not be in what is saved.
  form.querySelector(".questions").inert = true;
  const reply = await send(form.getAttribute("action"), answers());
  if (reply.location) {
    unsaved = false;
    location.replace(reply.location);
    return;
  }
  saving = false;
  form.querySelector(".questions").inert = false;
  Object.assign(button, { ariaDisabled: null, textContent: words });
  if (reply.state && mine === latest) show(reply.state);
  else changed();
  if (reply.confirm) byId("anyway").hidden = false;
  showFailure(reply.errors);
}

function localTime(now) {
  const offset = -now.getTimezoneOffset();
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const clock = new Date(now.getTime() + offset * 60_000).toISOString().slice(0, 19);
  return `${clock}${offset < 0 ? "-" : "+"}${two(Math.abs(offset) / 60)}:${two(Math.abs(offset) % 60)}`;
}

form.addEventListener("submit", save);
form.querySelector(".questions").addEventListener("input", ({ target }) => {
  unsaved = Boolean(byId("save"));
  const mended = byId("failure").querySelectorAll(`.about-${target.closest("[data-item]").dataset.item}`);
  for (const line of mended) line.remove();
  if (mended.length && !byId("failure").querySelector("li")) byId("failure").hidden = true;
  changed(target.matches("[type=radio], [type=checkbox], select") ? 0 : TYPING_PAUSE);
});
form.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-add], [data-remove], [data-clear]");
  if (!button) return;
  if ("add" in button.dataset) firstControl(addEntry(button.closest(".repeating")))?.focus();
  else if ("remove" in button.dataset) removeEntry(button.closest(".entry"));
  else {
    const radios = button.closest("fieldset").querySelectorAll("[type=radio]");
    radios[0].focus();
    for (const radio of radios) radio.checked = false;
  }
  changed();
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
addEventListener("online", () => changed());

for (const link of document.querySelectorAll("[data-language]")) {
  const tag = link.dataset.language;
  try {
    Object.assign(link, { textContent: new Intl.DisplayNames([tag], { type: "language" }).of(tag), lang: tag });
  } catch {
    // The tag stands for a language that this browser cannot name.
  }
}
form.elements.opened.value = localTime(new Date());
if (byId("day")) byId("day").value = form.elements.opened.value.slice(0, 10);
form.querySelectorAll(".repeating").forEach(addEntry);
changed();
