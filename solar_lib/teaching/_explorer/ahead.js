// The browser half of ahead.py: it shows a slider's next step without waiting for the kernel.
// The kernel still answers every move, and its answer has the last word.

// Steps drawn ahead on each side. An arrow key moves one, a page key five, and a drag anywhere.
const KEY_REACH = [1, 2, 5];
const POINTER_REACH = Array.from({ length: 60 }, (_, index) => index + 1);
// On two cores the kernel's work would delay a paint, so it gets none for this long after one.
const HOLD_MS = 30;

/** A slider or a menu. Its places are counted in steps, which rounding dust cannot upset. */
class Control {
  constructor(model) {
    const [min, max, step, base] = ["min", "max", "step", "base"].map((name) => model.get(name));
    Object.assign(this, { model, min, max, step, base, trait: step ? "value" : "index" });
  }

  get position() {
    return this.model.get(this.trait);
  }

  placeOf(position) {
    if (!this.step) return position;
    const along = this.base ? Math.log(position) / Math.log(this.base) : position;
    return Math.round((100 * (along - this.min)) / this.step) / 100;
  }

  /** Where the slider stands after that many steps, or undefined beyond its ends. */
  positionAfter(steps) {
    const place = Math.round(this.placeOf(this.position)) + steps;
    const last = Math.ceil((this.max - this.min) / this.step - 0.005); // It may be a short step.
    if (place < 0 || place > last) return undefined;
    const along = Math.min(this.min + place * this.step, this.max);
    return this.base ? this.base ** along : along;
  }
}

/** The scene with its numbers parsed, which showing it then need not do. */
function unpack(scene, key) {
  const numbers = Object.assign(document.createElement("div"), { innerHTML: scene.readout });
  return { ...scene, key, numbers };
}

/** While an image holds the picture, the browser can show it without loading it again. */
function preload(scene) {
  return Object.assign(scene, { held: Object.assign(new Image(), { src: scene.picture }) });
}

/** Make `node` like `wanted`, touching only what differs, so that little is laid out again. */
function patch(node, wanted) {
  if (node.isEqualNode(wanted)) return;
  if (node.nodeName !== wanted.nodeName) return node.replaceWith(wanted.cloneNode(true));
  if (node instanceof CharacterData) return node.replaceData(0, node.length, wanted.data);
  for (const name of new Set([...node.getAttributeNames(), ...wanted.getAttributeNames()])) {
    const value = wanted.getAttribute(name);
    if (value === null) node.removeAttribute(name);
    else if (value !== node.getAttribute(name)) node.setAttribute(name, value);
  }
  let child = node.firstChild;
  for (let part = wanted.firstChild; part; part = part.nextSibling) {
    const next = child?.nextSibling;
    if (child) patch(child, part);
    else node.append(part.cloneNode(true));
    child = next;
  }
  while (child?.nextSibling) child.nextSibling.remove();
  child?.remove();
}

/** The picture and the numbers, in one place where the explorer is displayed. */
class Screen {
  constructor(el, attributes) {
    this.image = Object.assign(new Image(), attributes, { decoding: "sync" });
    this.numbers = document.createElement("div");
    el.classList.add("solar-screen");
    el.append(this.image, this.numbers);
  }

  show(scene) {
    const picture = scene.sharp ?? scene.picture;
    if (picture !== this.picture) this.image.src = this.picture = picture;
    this.image.classList.toggle("solar-stale", scene.stale);
    patch(this.numbers, scene.numbers);
  }
}

/** Keeps scenes by the places of all the controls, and asks for more while nothing moves. */
class Lookahead {
  screens = new Set();
  ready = new Map(); // null where the kernel has declined
  visits = new Map(); // when the controls last stood at each key

  constructor(model, controls) {
    Object.assign(this, { model, controls });
    for (const control of controls) {
      control.model.on(`change:${control.trait}`, () => this.moved());
    }
    model.on("change:scene", () => this.answered());
    model.on("change:sharp", () => this.sharpened());
    model.on("msg:custom", (reply) => this.foreseen(reply));
    this.answered();
    this.sharpened();
  }

  get positions() {
    return this.controls.map((control) => control.position);
  }

  get key() {
    return this.keyOf(this.positions);
  }

  keyOf(positions) {
    return positions.map((position, index) => this.controls[index].placeOf(position)).join();
  }

  show(scene) {
    this.shown = scene;
    for (const screen of this.screens) screen.show(scene);
  }

  moved() {
    this.visits.set(this.key, performance.now());
    const scene = this.key === this.answer.key ? this.answer : this.ready.get(this.key);
    if (scene) this.show(scene);
    this.awaitRest();
  }

  /** The kernel has answered a move. */
  answered() {
    const scene = this.model.get("scene");
    const key = this.keyOf(scene.positions);
    // If it differs from what was foreseen, a cell has changed something that the view reads.
    const foreseen = this.ready.get(key);
    const { picture, readout } = foreseen ?? scene;
    if (picture !== scene.picture || readout !== scene.readout) this.ready.clear();
    this.answer = unpack(scene, key);
    this.keep(this.answer);

    // In a drag the screen may be further on than the kernel, and must not step back.
    const overtaken = this.visits.get(key) < this.visits.get(this.shown?.key);
    if (!overtaken || key === this.key) this.show(this.answer);

    this.awaitRest();
    this.asked = undefined;
    const goOn = () => {
      preload(this.answer);
      this.ask();
    };
    setTimeout(goOn, foreseen ? 0 : HOLD_MS);
  }

  /** The controls have rested, and the kernel has drawn its last answer more finely. */
  sharpened() {
    const { answer } = this;
    const sharp = this.model.get("sharp");
    if (!sharp) return;
    // Decoded first, or a key pressed just now would wait for it.
    const held = Object.assign(new Image(), { src: sharp });
    held.decode().finally(() => {
      if (this.answer !== answer || this.key !== answer.key) return;
      this.show({ ...answer, sharp, held });
    });
  }

  /** A rest ends the drag, so what was drawn to go on with it has the wrong faint picture. */
  awaitRest() {
    clearTimeout(this.rest);
    this.rest = setTimeout(() => {
      if (this.basis === this.answer.basis) this.ready.clear();
      this.ask();
    }, this.model.get("rest_ms"));
  }

  /** The kernel has drawn a step ahead, or declined to. */
  foreseen({ key, scene }) {
    if (scene) this.keep(preload(unpack(scene, key)));
    else this.ready.set(key, null);
    if (key === this.asked) this.asked = undefined;
    this.ask();
  }

  keep(scene) {
    if (scene.basis !== this.basis) this.ready.clear();
    this.basis = scene.basis;
    this.ready.set(scene.key, scene.stale ? null : scene);
  }

  /** Note which control is `pointed` at or `focused`: its index, or -1 for none. */
  attend(change) {
    Object.assign(this, change);
    const unattended = !(this.pointed >= 0 || this.focused >= 0);
    if (unattended) this.ready.clear();
    else this.ask();
  }

  /** One request at a time, and none during a move, so that a move waits for one at most. */
  ask() {
    if (this.asked !== undefined || this.answer.key !== this.key) return;
    const request =
      this.pointed >= 0
        ? this.nearestMissing(this.pointed, POINTER_REACH)
        : this.nearestMissing(this.focused, KEY_REACH);
    if (!request) return;
    this.asked = request.key;
    this.model.send(request);
  }

  nearestMissing(control, reach) {
    if (!this.controls[control]?.step) return;
    const sides = new Set([1, -1]);
    for (const distance of reach) {
      for (const side of sides) {
        const position = this.controls[control].positionAfter(side * distance);
        const key = this.keyOf(this.positions.map((now, i) => (i === control ? position : now)));
        if (position === undefined || this.ready.get(key) === null) sides.delete(side);
        else if (!this.ready.has(key)) return { key, control, position };
      }
    }
  }
}

/** Tell `ahead` where the user's attention is. Returns a function that stops it. */
function followAttention(el, ahead) {
  const listening = new AbortController();
  // On the document, because `el` is not yet inside its explorer.
  const on = (type, listener) =>
    document.addEventListener(type, listener, { capture: true, signal: listening.signal });
  const indexOf = (target) => {
    const rows = el.closest(".solar-explorer")?.querySelectorAll(".solar-control") ?? [];
    return [...rows].findIndex((row) => row.contains(target));
  };
  const last = { pointed: -1, focused: -1 };
  const note = (kind, index) => {
    if (index !== last[kind]) ahead.attend({ [kind]: index });
    last[kind] = index;
  };
  // With a button down, the pointer may stray over other sliders.
  on("pointerover", (event) => event.buttons || note("pointed", indexOf(event.target)));
  on("focusin", (event) => note("focused", indexOf(event.target)));
  on("keyup", () => note("pointed", -1));
  return () => listening.abort();
}

async function start(boxId, manager) {
  const box = await manager.get_model(boxId);
  const find = async (id) => new Control(await manager.get_model(id));
  return new Lookahead(box, await Promise.all(box.get("control_ids").map(find)));
}

export default () => {
  let starting;
  return {
    async render({ model, el }) {
      // anywidget does not promise a widget manager. Without one the standard widgets stay.
      starting ??= start(model.get("box_id"), model.widget_manager).catch(() => undefined);
      const ahead = await starting;
      if (!ahead) return;
      const screen = new Screen(el, model.get("image"));
      screen.show(ahead.shown);
      ahead.screens.add(screen);
      ahead.model.set("taken_over", true);
      ahead.model.save_changes();

      const stopFollowing = followAttention(el, ahead);
      return () => {
        stopFollowing();
        ahead.screens.delete(screen);
      };
    },
  };
};
