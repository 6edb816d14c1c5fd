"""Record the README's moving picture: a lesson's worked example in JupyterLab, as sliders move.

python -m tests.benchmarks.readme_picture [NOTEBOOK]
"""

import io
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

from solar_lib.course.workbook import find_lesson, workbook_root
from tests.browser.lab import chromium, jupyterlab

TARGET = workbook_root() / "docs" / "images" / "explorer.gif"
LIMIT_BYTES = 1_000_000
WINDOW = (1440, 900)
# Each slider goes out and back: its place, the key, the number of frames, and presses to a frame.
MOVES = ((0, "ArrowLeft", 8, 2), (1, "ArrowRight", 7, 5))
FRAME_MS, PAUSE_MS = 160, 900


def record(notebook):
    """Each frame, and how long it shows."""
    explorer = next(e for e in notebook.explorers() if e.box.locator(".solar-chain").count())
    explorer.box.evaluate("box => box.scrollIntoView({block: 'center'})")

    def frame():
        notebook.settle()
        return Image.open(io.BytesIO(explorer.box.screenshot())).convert("RGB")

    opening = frame()
    for slider, key, count, presses in MOVES:
        way = []
        for step in range(1, count + 1):
            # A pause would end the drag, so each frame starts afresh: "was" is the opening value.
            explorer.box.get_by_role("button", name="Reset").click()
            notebook.settle()
            explorer.sliders.nth(slider).focus()
            for _ in range(presses * step):
                notebook.page.keyboard.press(key)
            way.append(frame())
        yield opening, PAUSE_MS
        yield from ((each, FRAME_MS) for each in way[:-1])
        yield way[-1], PAUSE_MS
        yield from ((each, FRAME_MS) for each in way[-2::-2])


def as_gif(frames, durations):
    """One palette serves every frame, so that only what moves is stored."""
    sample = Image.new("RGB", (frames[0].width, frames[0].height * len(frames)))
    for index, frame in enumerate(frames):
        sample.paste(frame, (0, frame.height * index))
    palette = sample.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=1)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    stream = io.BytesIO()
    first.save(stream, "gif", save_all=True, append_images=rest, duration=durations, loop=0)
    return stream.getvalue()


def main():
    path = Path(sys.argv[1]) if sys.argv[1:] else find_lesson("05").notebook
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        shutil.copy(path, folder)
        with (
            chromium() as browser,
            jupyterlab(folder) as lab,
            lab.open(browser, path.name, size=WINDOW) as notebook,
        ):
            notebook.run_all()
            gif = as_gif(*zip(*record(notebook), strict=True))
    if len(gif) > LIMIT_BYTES:
        sys.exit(f"{len(gif):,} bytes is too much for the README. Record fewer frames.")
    TARGET.write_bytes(gif)
    print(f"{TARGET}: {len(gif):,} bytes")


if __name__ == "__main__":
    main()
