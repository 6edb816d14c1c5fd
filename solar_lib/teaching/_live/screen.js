// Fits a live notebook to its window: type, pictures, explorers and formulas. Other notebooks in
// the same JupyterLab stay as they are.
(() => {
  const EXPLORER_WIDTH = 900;
  const clamp = (low, value, high) => Math.max(low, Math.min(value, high));
  const room = (node) => node.closest(".jp-OutputArea-output").clientWidth - 12;

  function fitExplorer(explorer, notebook) {
    const zoom = Number(explorer.style.zoom || 1);
    const height = explorer.getBoundingClientRect().height / zoom;
    if (!height) return;
    const fits = Math.min(room(explorer) / EXPLORER_WIDTH, (notebook.clientHeight - 16) / height);
    const wanted = clamp(0.75, fits, 4);
    if (Math.abs(wanted - zoom) > 0.02) explorer.style.zoom = wanted;
  }

  function fitFormula(formula) {
    const maths = formula.firstElementChild;
    const zoom = Number(formula.style.zoom || 1);
    const width = maths?.getBoundingClientRect().width / zoom;
    if (width) formula.style.zoom = clamp(0.4, (room(formula) - 24) / width, 1);
  }

  // After Shift + Enter, JupyterLab scrolls on past the sliders, and again as the output grows.
  function holdInView(explorer) {
    const holding = new AbortController();
    const letGo = () => holding.abort();
    const show = () => {
      if (holding.signal.aborted) return;
      explorer.scrollIntoView({ block: "start", behavior: "instant" });
      requestAnimationFrame(show);
    };
    for (const type of ["wheel", "keydown", "pointerdown"]) {
      window.addEventListener(type, letGo, { capture: true, signal: holding.signal });
    }
    setTimeout(letGo, 3000);
    show();
    return letGo;
  }

  function watch(notebook) {
    const seen = new WeakSet();
    let pending = false;
    let letGo = () => {};
    const fit = () => {
      pending = false;
      const { clientWidth: width, clientHeight: height } = notebook;
      if (!width) return;
      const type = clamp(16, Math.min(width / 54, height / 32), 56);
      notebook.style.setProperty("--solar-type", `${Math.round(type)}px`);
      const zoom = clamp(1, Math.min((width - 150) / EXPLORER_WIDTH, height / 480), 4);
      notebook.style.setProperty("--solar-zoom", zoom.toFixed(2));
      notebook.querySelectorAll(".jp-RenderedLatex mjx-container").forEach(fitFormula);
      for (const explorer of notebook.querySelectorAll(".solar-explorer")) {
        fitExplorer(explorer, notebook);
        if (seen.has(explorer) || !explorer.querySelector("img")?.naturalWidth) continue;
        seen.add(explorer);
        sizes.observe(explorer);
        letGo();
        letGo = holdInView(explorer);
      }
    };
    const soon = () => {
      if (!pending) requestAnimationFrame(fit);
      pending = true;
    };
    const sizes = new ResizeObserver(soon);
    sizes.observe(notebook);
    // A slider's move changes only its explorer, and typing only its editor: neither needs a fit.
    const matters = ({ target }) =>
      !target.closest?.(".cm-editor") && !seen.has(target.closest?.(".solar-explorer"));
    new MutationObserver((changes) => changes.some(matters) && soon()).observe(notebook, {
      childList: true,
      subtree: true,
    });
    notebook.addEventListener("load", (event) => matters(event) && soon(), true);
  }

  // This script may run before its output is on the page.
  let tries = 0;
  const timer = setInterval(() => {
    if (++tries > 50) clearInterval(timer);
    for (const mark of document.querySelectorAll(".jp-Notebook:not(.solar-live) .solar-set-up")) {
      const notebook = mark.closest(".jp-Notebook");
      if (notebook.classList.contains("solar-live")) continue;
      notebook.classList.add("solar-live");
      document.head.appendChild(document.createElement("style")).textContent = mark.dataset.look;
      watch(notebook);
    }
  }, 100);
})();
