// Moves each explorer through scenes that were drawn in advance, one control at a time.
// A control's scenes and pictures are loaded when it is first touched or focused.
"use strict";

(() => {
  class Control {
    constructor(row, folder) {
      this.row = row;
      this.input = row.querySelector("input, select");
      this.label = row.querySelector(".book-label");
      this.words = JSON.parse(row.dataset.words);
      this.opening = Number(row.dataset.opening);
      this.address = folder + row.dataset.script;
      this.place(this.opening);
    }

    get stop() {
      return Number(this.input.value);
    }

    place(stop) {
      this.input.value = stop;
      this.row.classList.toggle("book-moved", stop !== this.opening);
      if (this.input.type !== "range") return;
      this.input.setAttribute("aria-valuetext", this.words[stop]);
      this.row.querySelector(".book-value").textContent = this.words[stop];
    }

    load() {
      return new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.onload = () => resolve(script.scenes);
        script.onerror = reject;
        script.src = this.address;
        document.head.append(script);
      });
    }
  }

  class Explorer {
    constructor(box) {
      this.box = box;
      this.opening = JSON.parse(box.dataset.opening);
      this.images = new Map();
      this.scenes = new Map();
      this.asked = this.answered = 0;
      this.status = box.querySelector("[role=status]");
      this.rule = this.status.textContent;
      const rows = [...box.querySelectorAll(".book-control")];
      this.controls = rows.map(row => new Control(row, box.dataset.folder));
      for (const control of this.controls) {
        for (const event of ["pointerdown", "focus"]) {
          control.input.addEventListener(event, () => this.scenesOf(control).catch(() => {}));
        }
        control.input.addEventListener("input", () => this.move(control));
      }
      box.querySelector("button").addEventListener("click", () => this.reset());
      this.show(this.opening);
    }

    // As in the lesson, the controls wait for an answer to each of the predictions.
    holdFor(predictions) {
      const waiting = new Set(predictions);
      const hold = this.box.querySelector(".book-hold");
      const update = () => {
        this.box.classList.toggle("book-held", waiting.size > 0);
        this.controls.forEach(control => (control.input.disabled = waiting.size > 0));
      };
      for (const question of waiting) {
        question.addEventListener("toggle", () => waiting.delete(question) && update(), true);
      }
      hold.querySelector("a").addEventListener("click", event => {
        event.preventDefault();
        const [question] = waiting;
        question.querySelector("summary").focus({ preventScroll: true });
        question.scrollIntoView({ block: "center" });
      });
      hold.querySelector("button").addEventListener("click", () => {
        waiting.clear();
        update();
        this.controls[0].input.focus();
      });
      update();
    }

    image(name, index) {
      const key = `${index} ${name}`; // Two panels may be alike, and each needs its own element.
      if (!this.images.has(key)) {
        const image = new Image(...JSON.parse(this.box.dataset.size));
        image.alt = "";
        image.onerror = () => this.images.delete(key); // so that the next move tries again
        image.src = this.box.dataset.folder + name;
        this.images.set(key, image);
      }
      return this.images.get(key);
    }

    scenesOf(control) {
      if (!this.scenes.has(control)) {
        const loading = control.load().then(scenes => {
          scenes[control.opening] = this.opening;
          const distance = stop => Math.abs(stop - control.stop);
          for (const stop of [...scenes.keys()].sort((a, b) => distance(a) - distance(b))) {
            scenes[stop].pictures.forEach((name, index) => this.image(name, index));
          }
          return scenes;
        });
        loading.catch(() => this.scenes.delete(control));
        this.scenes.set(control, loading);
      }
      return this.scenes.get(control);
    }

    async move(control) {
      const stop = control.stop;
      control.place(stop);
      for (const other of this.controls) {
        if (other === control || other.stop === other.opening) continue;
        other.place(other.opening);
        const name = document.createElement("b");
        name.innerHTML = other.label.innerHTML;
        const back = ` went back to ${other.words[other.opening]}.`;
        this.status.replaceChildren("One at a time: ", name, back);
      }
      const turn = ++this.asked;
      this.box.setAttribute("aria-busy", "true");
      let scene;
      try {
        scene = (await this.scenesOf(control))[stop];
        // The picture and its numbers change together.
        await Promise.all(scene.pictures.map((name, index) => this.image(name, index).decode()));
      } catch {
        const notes = `<div class="solar-message" role="alert">This setting's picture did not load.
          If you copied the book, copy its whole folder.</div>`;
        scene = { ...this.opening, numbers: "", notes, stale: true };
      }
      this.answer(turn, scene);
    }

    reset() {
      this.controls.forEach(control => control.place(control.opening));
      this.status.textContent = this.rule;
      this.answer(++this.asked, this.opening);
    }

    // A fast drag shows whichever scenes are ready, but never an older after a newer.
    answer(turn, scene) {
      if (turn < this.answered) return;
      this.answered = turn;
      this.box.setAttribute("aria-busy", turn < this.asked);
      this.show(scene);
    }

    show(scene) {
      const part = name => this.box.querySelector(`.book-${name}`);
      part("pictures").replaceChildren(...scene.pictures.map((name, i) => this.image(name, i)));
      for (const name of ["numbers", "working", "notes"]) part(name).innerHTML = scene[name];
      part("scene").classList.toggle("solar-stale", Boolean(scene.stale));
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    for (const template of document.querySelectorAll("template.book-explorer")) {
      const box = template.content.firstElementChild.cloneNode(true);
      const cell = template.closest(".cell");
      cell.after(box);
      const above = question =>
        box.compareDocumentPosition(question) & Node.DOCUMENT_POSITION_PRECEDING;
      const predictions = box.closest("section, article").querySelectorAll(".solar-predict");
      new Explorer(box).holdFor([...predictions].filter(above));
      cell.previousElementSibling.querySelector(".cell_output > img:last-child").remove();
      cell.remove();
    }
  });
})();
