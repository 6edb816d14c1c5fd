"""A notebook and its explorers, as a user sees them in the browser."""

from contextlib import contextmanager


def make_predictions(page):
    first = ".solar-predict:not(:has([open])) .solar-option:first-of-type > summary"
    page.locator(first).evaluate_all("all => all.forEach(option => option.click())")


class Notebook:
    """A notebook open in JupyterLab. `page` is Playwright's."""

    def __init__(self, page):
        self.page = page
        page.wait_for_function(
            """() => {
                const panel = window.jupyterapp?.shell.currentWidget;
                const kernel = panel?.sessionContext?.session?.kernel;
                return kernel?.status === 'idle' && kernel.connectionStatus === 'connected'
                    && !document.querySelector('#jupyterlab-splash');
            }"""
        )

    def command(self, name):
        self.page.evaluate("async name => { await jupyterapp.commands.execute(name) }", name)

    def run_all(self):
        """Run every cell, up to the first error, and wait for widgets, pictures and maths."""
        self.command("notebook:run-all-cells")
        self.page.wait_for_function(
            """() => {
                const all = selector => [...document.querySelectorAll(`.jp-Notebook ${selector}`)];
                return !all('.jp-InputPrompt').some(prompt => prompt.textContent.includes('*'))
                    && all('.jp-OutputArea-output').every(o => o.textContent != 'Loading widget...')
                    && all('.solar-explorer').every(e => e.querySelector('img')?.naturalWidth)
                    && all('img').every(image => image.complete);
            }""",
            polling=100,
        )
        self.settle()

    def settle(self, quiet_ms=400):
        """Wait until the kernel is idle and the notebook has stopped changing."""
        self.page.evaluate(
            """quiet => new Promise(resolve => {
                const panel = jupyterapp.shell.currentWidget;
                const start = performance.now();
                let last = start;
                const observer = new MutationObserver(() => { last = performance.now() });
                const changes = {subtree: true, childList: true, attributeFilter: ['src']};
                observer.observe(panel.node, changes);
                const timer = setInterval(() => {
                    const now = performance.now();
                    if (panel.sessionContext.session.kernel.status === 'busy') last = now;
                    if (now - last < quiet && now - start < 60000) return;
                    clearInterval(timer);
                    observer.disconnect();
                    resolve();
                }, 25);
            })""",
            quiet_ms,
        )

    def problems(self):
        """The text of every traceback, warning, broken widget and formula that failed to set."""
        return self.page.evaluate(
            """() => {
                const all = kinds => [...document.querySelectorAll(`.jp-Notebook :is(${kinds})`)];
                const errors = all('[data-mime-type$=".stderr"], [data-mime-type$=".error"]');
                const unknown = all('mjx-mtext').filter(e => e.style.color === 'red');
                const unset = all('.jp-RenderedMarkdown, .jp-RenderedLatex').flatMap(e => {
                    const copy = e.cloneNode(true);
                    copy.querySelectorAll('code, pre, mjx-container').forEach(p => p.remove());
                    return copy.textContent.match(/\\$[^$]*[\\\\_^][^$]*\\$/g) ?? [];
                });
                return [
                    ...errors.map(e => `Error output: ${e.textContent}`),
                    ...all('.jupyter-widgets-error-widget').map(e => `Widget: ${e.textContent}`),
                    ...all('mjx-merror').map(e => `MathJax: ${e.dataset.mjxError ?? e.title}`),
                    ...unknown.map(e => e.closest('mjx-container').textContent)
                        .map(text => `MathJax: unknown command in ${text}`),
                    ...unset.map(text => `MathJax: not typeset: ${text}`),
                ];
            }"""
        )

    def explorers(self):
        """Each explorer, with the predictions made that its sliders wait for."""
        make_predictions(self.page)
        return [ExplorerOnPage(box) for box in self.page.locator(".solar-explorer").all()]


class ExplorerOnPage:
    """An explorer as its user sees it, in JupyterLab or Voilà."""

    def __init__(self, box):
        self.box = box
        self.image = box.locator("img:visible")
        self.sliders = box.locator(".noUi-handle")

    def rest(self):
        """Wait for the sharp picture that follows a move."""
        self.box.page.wait_for_function(
            "image => image.src.startsWith('data:image/png') || image.matches('.solar-stale')",
            arg=self.image.element_handle(),
        )

    def picture(self):
        """A digest of the pixels that are shown at rest."""
        self.rest()
        return self.image.evaluate(
            """async image => {
                await image.decode();
                const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
                const context = canvas.getContext('2d');
                context.drawImage(image, 0, 0);
                const pixels = context.getImageData(0, 0, canvas.width, canvas.height).data;
                return new Uint8Array(await crypto.subtle.digest('SHA-1', pixels)).join();
            }"""
        )

    def numbers(self):
        return self.box.locator(".solar-numbers b:visible").all_inner_texts()

    def notes(self):
        return self.box.locator(".solar-notes:visible").inner_text()

    def height(self):
        return self.box.bounding_box()["height"]

    @contextmanager
    def answering(self):
        """Wait, on leaving, for new numbers or notes in answer to what was done inside."""
        readout = "box.querySelector('.solar-notes').parentElement.innerHTML"
        self.box.evaluate(f"box => {{ box.seen = {readout} }}")
        yield
        self.box.page.wait_for_function(
            f"box => box.seen !== {readout} && box.querySelector('img').complete",
            arg=self.box.element_handle(),
        )

    def press(self, key, slider=0):
        with self.answering():
            self.sliders.nth(slider).press(key)

    def move(self, slider=0):
        """Click the slider's track a good way from its handle."""
        track = self.box.locator(".noUi-base").nth(slider)
        handle = self.sliders.nth(slider)
        low, high, now = (
            float(handle.get_attribute(f"aria-value{n}")) for n in ("min", "max", "now")
        )
        share = (now - low) / (high - low)
        share += 0.35 if share < 0.55 else -0.35
        with self.answering():
            track.click(position={"x": share * track.bounding_box()["width"], "y": 1})

    def drag(self, frames, moves_a_frame=1):
        """Drag the first slider a track's length to the right.

        Returns, for each frame, the first number, the height and whether there is a picture.
        It runs inside the page, because Playwright's mouse waits for a frame after every move.
        """
        return self.box.evaluate(
            """async (box, [moves, movesAFrame]) => {
                const handle = box.querySelector('.noUi-handle'), image = box.querySelector('img');
                const {x, y} = handle.getBoundingClientRect();
                const track = box.querySelector('.noUi-base').offsetWidth;
                const send = (type, share) => handle.dispatchEvent(new MouseEvent(
                    type, {clientX: x + share * track, clientY: y, buttons: 1, bubbles: true}));
                const seen = [];
                send('mousedown', 0);
                for (let move = 1; move <= moves; move++) {
                    send('mousemove', move / moves);
                    if (move % movesAFrame) continue;
                    await new Promise(requestAnimationFrame);
                    const first = Number(box.querySelector('.solar-numbers b').textContent);
                    seen.push([first, box.offsetHeight, image.isConnected && !!image.naturalWidth]);
                }
                send('mouseup', 1);
                return seen;
            }""",
            [frames * moves_a_frame, moves_a_frame],
        )

    def reset(self):
        with self.answering():
            self.box.get_by_role("button", name="Reset").click()
