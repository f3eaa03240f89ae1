// What the playground's parts share: the engine, one task at a time, and what is on show.
// All HTML that they insert was written, and escaped, by the package.

import { Engine, InputError, Stopped } from "./playground-engine.js";

const ROOM_TO_GROW = 90; // Pixels, for the rows that cuts add to a tableau.

export const root = document.getElementById("pg");
export const element = (name) => document.getElementById(`pg-${name}`);
export const fields = element("form").elements;
/** The text that the chosen mode works on. */
export const editor = () => (fields.mode.value === "tableau" ? fields.tableau : fields.problem);

/** The running task's furthest report. A run that is too long to record counts from 0 again. */
export let progress;
let currentTask;
let stoppedTask;

const address = (path) => new URL(path, location.href).href;
const { runtime, wheel, size } = root.dataset;
export const engine = new Engine(
  { runtime: address(runtime), wheel: address(wheel), size },
  showLoading,
  (report) => {
    if (report.pivots >= (progress?.pivots ?? 0)) progress = report;
    if (currentTask) element("progress").textContent = report.line;
  },
);

function showLoading(share) {
  if (engine.isLoaded || !currentTask) return;
  if (share >= 1) return setState("Starting Python…", true);
  element("busy").value = share;
  element("progress").textContent = `${Math.floor(100 * share)}%`;
}

export const isBusy = () => Boolean(currentTask);

/** Do one thing at a time, with the indicator on. A new task ends the one before. */
export async function task(doing, work) {
  const wasBusy = isBusy();
  if (wasBusy && engine.isLoaded) engine.interrupt();
  const mine = (currentTask = Symbol());
  const isCurrent = () => currentTask === mine;
  const ask = async (request) => {
    const reply = await engine.ask(request);
    if (!isCurrent()) throw new Stopped();
    return reply;
  };
  element("error").hidden = true;
  try {
    if (engine.isLoaded) setState(doing, true);
    else if (!wasBusy) setState("Loading Python…", true);
    // The task before may have to be ended by force, and the worker with it.
    await engine.idle();
    if (!isCurrent()) return;
    if (stoppedTask === mine) throw new Stopped();
    await engine.start();
    if (!isCurrent()) return;
    setState(doing, true);
    progress = undefined;
    const outcome = await work(ask, isCurrent);
    if (isCurrent()) setState(outcome ?? "", false);
  } catch (error) {
    if (!isCurrent()) return;
    setState(error instanceof Stopped ? "Stopped." : "", false);
    showError(error);
  }
  if (isCurrent()) currentTask = undefined;
}

/** Stop the current task, whether it is running or still waits for its turn. */
export function stop() {
  stoppedTask = currentTask;
  engine.interrupt();
}

export function setState(text, isWorking) {
  element("status").textContent = text;
  element("progress").textContent = "";
  element("busy").hidden = !isWorking;
  element("busy").removeAttribute("value");
  if (!isWorking && document.activeElement === element("stop")) element("solve").focus();
  element("stop").disabled = !isWorking;
}

/** Say what went wrong, and select the line that is at fault. */
export function showError(error) {
  if (error instanceof Stopped) return;
  const isInput = error instanceof InputError;
  const text = isInput ? error.message : `Python could not go on: ${error.message}. Try again.`;
  Object.assign(element("error"), { textContent: text, hidden: false });
  if (isInput && error.line) {
    const area = editor();
    const lines = area.value.split("\n").slice(0, error.line);
    const end = lines.join("\n").length;
    area.focus();
    area.setSelectionRange(end - lines.at(-1).length, end);
    area.scrollTop = (error.line - 3) * parseFloat(getComputedStyle(area).lineHeight);
  }
}

/** Show one of the outputs. With no name, show none, nor how the text was read. */
export function showOutput(name) {
  for (const output of element("output").children) output.hidden = output !== element(name);
  if (!name) element("read").hidden = true;
}

/** Show beside the text how it is read. */
export async function showReading(ask) {
  const area = editor();
  const request = { action: "read", text: area.value, is_tableau: area === fields.tableau };
  const { text, notes, struck } = await ask(request);
  const item = (note) => Object.assign(document.createElement("li"), { textContent: note });
  element("echo").textContent = text;
  element("notes").replaceChildren(...notes.map(item));
  const strike = (piece) => Object.assign(document.createElement("del"), { textContent: piece });
  element("struck").replaceChildren(...struck.map((piece, k) => (k % 2 ? strike(piece) : piece)));
  element("left-out").hidden = !struck.length;
  element("read").hidden = false;
}

export function saveFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Scroll to the output, unless the part that matters is in sight already. */
export function reveal(part) {
  const { top, bottom } = (part ?? element("output")).getBoundingClientRect();
  if (top > 0 && bottom + ROOM_TO_GROW <= innerHeight) return;
  element("output").scrollIntoView();
  part?.scrollIntoView({ block: "nearest" });
}
