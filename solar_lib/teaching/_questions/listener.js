// Tells the kernel which option was clicked, and holds an explorer until its predictions are made.

const isAnswered = (question) => question.dataset.answered || question.querySelector("[open]");

// The first prediction still to make, between this explorer and the heading or explorer above it.
function awaited(explorer) {
  let first = null;
  let cell = explorer.closest(".jp-Cell");
  while ((cell = cell?.previousElementSibling) && !cell.querySelector(".solar-explorer")) {
    const question = cell.querySelector(".solar-predict[data-question]");
    if (question && !isAnswered(question)) first = question;
    if (cell.querySelector("h1, h2")) break;
  }
  return first;
}

function hold(event) {
  if (event.type === "keydown" && !/^(Arrow|Page|Home|End| $)/.test(event.key)) return;
  const explorer = event.target.closest?.(".solar-control")?.closest(".solar-explorer");
  const question = explorer && awaited(explorer);
  if (!question) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  question.classList.add("solar-waiting");
  question.querySelector("summary").focus({ preventScroll: true });
  question.scrollIntoView({ block: "center", behavior: "smooth" });
}

// JupyterLab would take Enter to open the cell's code. Shift-Enter still goes on to the next cell.
function keepEnter(event) {
  const plain = event.key === "Enter" && !(event.shiftKey || event.ctrlKey || event.metaKey);
  const ours = event.target.matches?.(":is(.solar-question, .solar-by-hand) summary");
  if (plain && ours) event.stopPropagation();
}

export default {
  initialize({ model }) {
    const tell = (option) => {
      const question = option.closest("[data-question]")?.dataset.question;
      if (question && option.dataset.letter) model.send({ question, ...option.dataset });
    };
    const clicked = (event) => {
      const summary = event.target.closest?.(".solar-question summary");
      if (!summary) return;
      const question = summary.closest(".solar-question");
      question.dataset.answered = "yes";
      question.classList.remove("solar-waiting");
      if (!summary.parentElement.open) tell(summary.parentElement);
    };

    const listening = new AbortController();
    const on = (type, listener) =>
      window.addEventListener(type, listener, {
        capture: true,
        passive: false,
        signal: listening.signal,
      });
    on("click", clicked);
    on("keydown", keepEnter);
    for (const type of ["pointerdown", "mousedown", "keydown"]) on(type, hold);
    // Those answered while the notebook was being read, before any cell had run.
    document.querySelectorAll(".solar-option[open]").forEach(tell);
    return () => listening.abort();
  },
};
