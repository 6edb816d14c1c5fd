"""Marking in nbgrader's formgrader, from the command to the student's feedback page."""

import signal
import socket
import subprocess
import sys

import pytest

from tests.browser.lab import PATIENCE_MS, free_port, isolated_environment
from tests.course.grading.classroom import grades, hand_in, released, solar_workbook

MARKUP = "<img src=x onerror='window.ran = 1'><script>window.ran = 1</script>"
MATHS = r"$\frac{k}{L} \href{javascript:window.ran=1}{x} \text{&lt;img src=x onerror=ran=1&gt;}$"


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_marks_and_comments_reach_the_grades_and_the_feedback(browser, tmp_path, ending):
    release = released(tmp_path, students=1)
    answers = {
        "Q3": f"The film is a small share. {MARKUP} [link](javascript:window.ran=1) {MATHS}",
        "Q2-answer-1": f"from IPython.display import HTML\nHTML({MARKUP!r})",
    }
    hand_in(release, "001", tmp_path / "in" / "001.ipynb", **answers)
    solar_workbook("grade", "B1", tmp_path / "in", "--course", release.course.root)

    port = free_port()
    command = [sys.executable, "-m", "solar_lib.course", "mark", "B1", "--no-browser"]
    command += [f"--course={release.course.root}", f"--port={port}"]
    environment = isolated_environment(tmp_path / "home")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    page = browser.new_page()
    page.set_default_timeout(PATIENCE_MS)
    fetched, errors = [], []
    page.route(lambda url: url.startswith("https:"), lambda route: route.abort())
    page.on("request", lambda request: fetched.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    with subprocess.Popen(command, env=environment, text=True, **pipes) as marking:
        try:
            address = next(line for line in marking.stdout if f":{port}/" in line).strip()
            assert "?token=" in address
            page.goto(address)
            page.get_by_text("Submission #1").click()
            page.wait_for_load_state("networkidle")
            assert page.get_by_text("the film is in series").is_visible()
            assert page.get_by_text("The film is a small share.").is_visible()
            assert page.evaluate("window.ran") is None
            assert page.locator("#notebook [href^='javascript']").count() == 0
            above, below = (page.locator(".nbgrader_cell mfrac > *").nth(n) for n in (0, 1))
            assert above.bounding_box()["y"] < below.bounding_box()["y"]
            assert page.evaluate("MathJax.loaded")  # which turns the keyboard shortcuts on
            assert ([url for url in fetched if f":{port}/" not in url], errors) == ([], [])
            for field, text in (("#Q3", "2.5"), ("#Q3-comment", "Say <b>why</b>.")):
                with page.expect_response(lambda reply: reply.request.method == "PUT"):
                    page.fill(field, text)
                    page.locator(field).blur()
        finally:
            marking.send_signal(ending)
            marking.communicate(timeout=90)
    assert marking.returncode == 0
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", port))

    row = grades(release)["001"]
    assert (row["Q3"], row["total"], row["status"][:6]) == ("2.5", "6.5", "graded")
    page.goto((release.course.root / "feedback" / "B1" / "001.html").as_uri())
    assert page.get_by_text("6.5 of 10 points").is_visible()
    assert page.get_by_text("Say <b>why</b>.").is_visible()
    assert page.evaluate("window.ran") is None
    page.close()
