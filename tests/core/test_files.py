import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from solar_lib._core import files
from tests.held_files import hold


@pytest.fixture(params=["hard links", "memory stick"])
def path(request, tmp_path, monkeypatch):
    def no_links(source, target):
        raise PermissionError(1, "Operation not permitted")

    if request.param == "memory stick":
        monkeypatch.setattr(os, "link", no_links)
    return tmp_path / "a.csv"


def held(path):
    return {file.name: file.read_bytes() for file in path.parent.iterdir()}


def test_of_many_writers_one_gets_the_name(path):
    contents = [bytes([n]) * 1000 for n in range(16)]
    with ThreadPoolExecutor(8) as pool:
        won = list(pool.map(lambda content: files.write_new(path, content), contents))
    assert won.count(True) == 1
    assert held(path) == {"a.csv": contents[won.index(True)]}


def test_writers_beside_a_file_lose_nothing(path):
    contents = [bytes([n]) for n in range(6)]
    with ThreadPoolExecutor(6) as pool:
        names = list(pool.map(lambda content: files.write_beside(path, content, "_", 2), contents))
    assert [name.read_bytes() for name in names] == contents
    assert files.write_beside(path, contents[3], "_", 2) == names[3]


def test_only_our_own_file_is_replaced(path):
    assert files.write_unless_edited(path, b"first", b"never".__eq__)
    assert files.write_unless_edited(path, b"second", b"first".__eq__)
    assert not files.write_unless_edited(path, b"third", b"first".__eq__)
    assert held(path) == {"a.csv": b"second"}


def test_a_folder_in_the_way_is_kept(path):
    path.mkdir()
    assert not files.write_unless_edited(path, b"new", lambda _: True)
    assert not files.write_new(path, b"new")


@pytest.mark.parametrize("saves", [{0}, {1}, {0, 1}])
def test_an_edit_saved_at_any_moment_survives(path, saves):
    path.write_bytes(b"ours")
    looks = []

    def is_ours(content):
        if len(looks) in saves:
            path.write_bytes(b"edit %d" % len(looks))
        looks.append(content)
        return content == b"ours"

    assert not files.write_unless_edited(path, b"new", is_ours)
    assert path.read_bytes() == b"edit %d" % max(saves)
    assert set(held(path).values()) - {b"ours"} == {b"edit %d" % n for n in saves}


def test_an_interruption_puts_the_old_file_back(path):
    path.write_bytes(b"ours")

    def is_ours(content):
        if not path.exists():
            raise KeyboardInterrupt
        return True

    with pytest.raises(KeyboardInterrupt):
        files.write_unless_edited(path, b"new", is_ours)
    assert held(path) == {"a.csv": b"ours"}


CHANGES = [
    lambda path: files.write_atomically(path, b"new"),
    lambda path: files.write_unless_edited(path, b"new", b"old".__eq__),
    files.set_aside,
]


@pytest.mark.parametrize("change", CHANGES)
def test_a_held_file_is_named_and_left_alone(tmp_path, monkeypatch, change):
    path = tmp_path / "a.csv"
    path.write_bytes(b"old")
    hold(monkeypatch, "a.csv")
    with pytest.raises(PermissionError) as caught:
        change(path)
    assert caught.value.filename == str(path) and "partial" not in str(caught.value)
    assert held(path) == {"a.csv": b"old"}


@pytest.mark.parametrize("change", CHANGES)
def test_a_file_held_for_a_moment_is_waited_for(tmp_path, monkeypatch, change):
    path = tmp_path / "a.csv"
    path.write_bytes(b"old")
    hold(monkeypatch, "a.csv", tries=2)
    change(path)
    assert held(path) in ({"a.csv": b"new"}, {"a-edited-1.csv": b"old"})
