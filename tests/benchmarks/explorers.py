"""Key press to new picture in real JupyterLab: each explorer beside plain ``interact``.

    python -m tests.benchmarks.explorers [LESSON | bench ...]

Each built lesson is run whole in headless Chromium, and so is a notebook that holds the comparison
bench alone. After each explorer a cell is added in which ``interact`` calls the same view and draws
the same panels, at the same size, on a new pyplot figure, over the same formulas. Every slider of
both is stepped out and back with the arrow keys, turn about. Each press waits until the explorer's
picture has been sharpened, so that this work delays neither. The page times each press, from its
keydown event to the moment that Chromium reports the new picture on screen (Element Timing).
Presses that leave the picture as it was are not counted.

Each slider also jumps out and back with Page Up and Page Down. Steps and jumps have usually been
drawn ahead, in the 150 ms or more between focusing a slider and pressing. So the first slider is
then sent from end to end, which is too far for that and shows the cost of waiting for the kernel.

Other work on the machine slows the two unequally, and can move the ratio either way. The last
column is the share of processor time that went to other programs or, in a virtual machine, to
other machines. Trust a row only if it is small.
"""

import argparse
import inspect
import json
import statistics
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from solar_lib.course.building.sources import NOTEBOOK_METADATA
from tests.browser.lab import chromium, jupyterlab

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
STEP, JUMP = ("ArrowRight", "ArrowLeft"), ("PageUp", "PageDown")
END_TO_END = ("End", "Home") * 2
BENCH = "from solar_lib.teaching import comparison_bench\n\ncomparison_bench()"

WATCH = """box => {
    const shown = () => box.querySelector('img')?.src;
    const before = shown();
    let start;
    addEventListener('keydown', e => { start = e.timeStamp }, {capture: true, once: true});
    window.answered = new Promise(resolve => {
        const finish = time => { changes.disconnect(); paints.disconnect(); resolve(time) };
        const changes = new MutationObserver(
            () => box.querySelector('img')?.setAttribute('elementtiming', 'picture'));
        const paints = new PerformanceObserver(list => {
            const paint = list.getEntries().find(p => box.contains(p.element));
            if (paint && shown() !== before) finish(paint.renderTime - start);
        });
        changes.observe(box, {subtree: true, childList: true, attributeFilter: ['src']});
        paints.observe({type: 'element'});
        setTimeout(() => finish(null), 2000);
    });
}"""


def plain_interact(explorer):
    """Runs in the kernel: the same explorer as most notebooks would write it."""
    import ipywidgets
    import matplotlib.pyplot as plt
    from IPython.display import HTML, display

    from solar_lib.teaching._figures.labels import for_figure

    controls, canvas = explorer.controls, explorer._canvas

    def draw(**positions):
        view = explorer.function(**{n: controls[n].read(p) for n, p in positions.items()})
        size = (canvas.width / 100, canvas.height / 100)
        _, axes = plt.subplots(1, len(view.panels), figsize=size, dpi=100, squeeze=False)
        for ax, panel in zip(axes[0], view.panels, strict=True):
            frame = panel.frame(None, None)
            panel.draw_frame(ax, frame)
            panel.draw_data(ax, frame, None)
            handles, names = ax.get_legend_handles_labels()
            if handles:
                ax.legend(handles, map(for_figure, names), loc="upper right")
        plt.tight_layout()
        plt.show()
        print(view.numbers)
        if view.html:
            display(HTML(view.html))

    widgets = {name: control.widget() for name, control in controls.items()}
    ipywidgets.interact(draw, **widgets).widget.add_class("plain-interact")


def notebooks(folder):
    """Each built notebook by its name, and then one that shows the bench."""
    for path in sorted(folder.glob("*.ipynb")):
        yield path.name, json.loads(path.read_text(encoding="utf-8"))
    shown = [{"data": {"text/plain": "<Explorer: the bench>"}}]
    cell = {"cell_type": "code", "id": "bench", "metadata": {}, "source": BENCH, "outputs": shown}
    notebook = {"nbformat": 4, "nbformat_minor": 5, "metadata": NOTEBOOK_METADATA}
    yield "bench.ipynb", notebook | {"cells": [cell]}


def with_plain_twins(notebook):
    """The notebook without outputs and with a twin after each explorer, and how many there are."""
    cells, count = [], 0
    for cell in notebook["cells"]:
        cells.append(cell)
        texts = ["".join(o.get("data", {}).get("text/plain", "")) for o in cell.get("outputs", [])]
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
        if any(text.startswith("<Explorer:") for text in texts):
            count += 1
            source = inspect.getsource(plain_interact) + "plain_interact(Out[max(Out)])"
            cells.append(cell | {"id": f"twin-{count}", "source": source, "metadata": {}})
    return notebook | {"cells": cells}, count


def time_press(notebook, box, slider, key):
    """Milliseconds to the new picture, or None if the press drew none."""
    box.evaluate("box => box.scrollIntoView({block: 'center'})")
    box.locator(".noUi-handle").nth(slider).focus()
    notebook.settle(150)
    box.evaluate(WATCH)
    notebook.page.keyboard.down(key)
    time.sleep(0.1)  # As long as a finger takes; and asking the page anything would hold it up.
    notebook.page.keyboard.up(key)
    return notebook.page.evaluate("window.answered")


def time_pair(notebook, explorer, twin, keys, presses):
    """Times for the explorer and for its twin, from the presses that changed the picture."""
    sliders = explorer.sliders.count()
    steps = max(1, round(presses / (2 * sliders)))
    pairs = []
    for slider in range(sliders):
        handle = explorer.sliders.nth(slider)
        now, low, high = (
            float(handle.get_attribute(f"aria-value{n}")) for n in ("now", "min", "max")
        )
        out, back = keys[:: 1 if high - now >= now - low else -1]
        for key in [out] * steps + [back] * steps:
            pairs.append(time_both(notebook, explorer, twin, slider, key))
    return answered(pairs)


def time_both(notebook, explorer, twin, slider, key):
    explorer.rest()
    ours = time_press(notebook, explorer.box, slider, key)
    explorer.rest()
    return ours, time_press(notebook, twin, slider, key)


def answered(pairs):
    return zip(*(pair for pair in pairs if None not in pair), strict=True)


def compared(ours, plain):
    quick, slow = statistics.median(ours), statistics.median(plain)
    return f"{slow:.0f} | {quick:.0f} | {slow / quick:.1f}"


def processor_seconds():
    """All processor time so far, and the part of it that was neither idle nor this benchmark's."""
    machine, this = psutil.cpu_times(), psutil.Process()
    ours = 0.0
    for process in (this, *this.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            ours += sum(process.cpu_times()[:4])
    return sum(machine), sum(machine) - machine.idle - ours


def report(lab, browser, name, presses):
    with lab.open(browser, name) as notebook:
        notebook.run_all()
        if problems := notebook.problems():
            raise SystemExit(f"{name} did not run cleanly: {problems[0]}")
        twins = notebook.page.locator(".plain-interact").all()
        for number, (explorer, twin) in enumerate(zip(notebook.explorers(), twins, strict=True), 1):
            if not explorer.sliders.count():
                continue
            before = processor_seconds()
            ours, plain = time_pair(notebook, explorer, twin, STEP, presses)
            jumps = time_pair(notebook, explorer, twin, JUMP, 0)
            far = answered([time_both(notebook, explorer, twin, 0, key) for key in END_TO_END])
            whole, other = (b - a for a, b in zip(before, processor_seconds(), strict=True))
            print(
                f"| {Path(name).stem} | {number} | {compared(ours, plain)} | {max(ours):.0f} "
                f"| {compared(*jumps)} | {compared(*far)} | {max(other, 0) / whole:.0%} |",
                flush=True,
            )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("lessons", nargs="*", help="such as 05 or bench; all if none is given")
    parser.add_argument("--presses", type=int, default=20, help="about how many steps for each")
    parser.add_argument("--folder", type=Path, default=NOTEBOOKS, help="of built notebooks")
    options = parser.parse_args()
    starts = tuple(lesson.zfill(2) for lesson in options.lessons) or ("",)
    with tempfile.TemporaryDirectory() as root:
        names = []
        for name, built in notebooks(options.folder):
            notebook, count = with_plain_twins(built)
            if count and name.startswith(starts):
                (Path(root) / name).write_text(json.dumps(notebook), encoding="utf-8")
                names.append(name)
        if not names:
            raise SystemExit(f"No such lesson with an explorer in {options.folder}")
        print(
            "| Lesson | Explorer | Step: interact, ms | Ours, ms | Ratio | Slowest "
            "| Jump: interact, ms | Ours, ms | Ratio | End to end: interact, ms | Ours, ms | Ratio "
            "| Other work |\n|---|" + "--:|" * 12
        )
        with jupyterlab(root, every_cell=False) as lab, chromium() as browser:
            for name in names:
                report(lab, browser, name, options.presses)


if __name__ == "__main__":
    main()
