import { element, notice } from "./elements.js";
import { send } from "./send.js";

const form = document.getElementById("trial");
const outcome = document.getElementById("outcome");
const progress = document.getElementById("progress");
let latest = 0;

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const mine = ++latest;
  progress.textContent = "Scoring…";
  const reply = await send(form.action, new FormData(form));
  if (mine !== latest) return;
  if (reply.html) {
    // The server has escaped this, and the page's policy would run no script in it.
    outcome.innerHTML = reply.html;
  } else {
    outcome.replaceChildren(...reply.errors.map(({ text }) => notice({ severity: "error", text })));
  }
  progress.textContent = reply.summary ?? "Nothing was scored.";
  outcome.focus();
});

// One source at a time, so that the result is never of something that the user has forgotten is there.
form.elements.pasted.addEventListener("input", () => (form.elements.files.value = ""));

document.getElementById("example").addEventListener("click", ({ currentTarget }) => {
  form.elements.pasted.value = currentTarget.dataset.example;
  form.elements.files.value = "";
  form.requestSubmit();
});

const hasFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  form.classList.add("dragging");
});
addEventListener("dragleave", () => form.classList.remove("dragging"));
addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  form.classList.remove("dragging");
  form.elements.files.files = event.dataTransfer.files;
  form.requestSubmit();
});

outcome.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-download]")) return;
  const text = document.getElementById("output").textContent;
  const href = URL.createObjectURL(new Blob([text], { type: "application/fhir+json" }));
  element("a", { href, download: "scores.json" }).click();
  URL.revokeObjectURL(href);
});
