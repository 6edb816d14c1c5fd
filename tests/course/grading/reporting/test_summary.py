from tests.course.grading.classroom import grades, hand_in, released, solar_workbook

COPIED = "Past a certain thickness each further centimetre saves little, and costs just as much."


def test_resemblances_are_listed_and_cost_nothing(tmp_path, capsys):
    release = released(tmp_path, 4)
    for key, thickness in zip(release.students, (0.03, 0.045, 0.06, 0.08), strict=True):
        release.numbers[key] = {"thickness": thickness, "k": 0.04, "h_w": 10}
    release.save()
    absent_friends = f"U_b_formula = 1 / (L / k + 1 / h_w)\nU_b_value = {1 / (2 + 0.1):.4g}"
    hand_in(release, "001", tmp_path / "in" / "001.ipynb", Q3=COPIED)
    hand_in(release, "002", tmp_path / "in" / "002.ipynb", Q3=COPIED.replace("Past", "Beyond"))
    hand_in(release, "003", tmp_path / "in" / "003.ipynb", **{"Q1-answer-1": absent_friends})
    assert solar_workbook("grade", "B1", tmp_path / "in", "--course", release.course.root) == 0

    summary = (release.course.root / "grades" / "B1-summary.html").read_text(encoding="utf-8")
    assert "Q3 is nearly the same for: 001 Student 001; 002 Student 002<" in summary
    assert "003 Student 003: Q1 U_b_value would be right for" in summary
    assert "those of 004 Student 004<" in summary
    assert "with no penalty: 2" in capsys.readouterr().out
    assert [grades(release)[key]["total"] for key in ("001", "002")] == ["7", "7"]
    assert "004" not in (release.course.root / "feedback/B1/003.html").read_text(encoding="utf-8")
