"""The built `longhand` command, as a student and an instructor use it."""

import csv
import json
import re
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import mkdtemp


@dataclass
class Marking:
    """A sheet, and what Longhand made of it."""

    problem: str
    sheet: str
    output: str
    verdicts: dict[str, str] = field(default_factory=dict)  # in the order of the calculation
    names: dict[str, list[str]] = field(default_factory=dict)
    refused: bool = False  # the sheet, or an answer on it

    @property
    def wrong(self) -> list[str]:
        return [step for step, verdict in self.verdicts.items() if verdict == "wrong"]

    @property
    def all_names(self) -> set[str]:
        return {name for names in self.names.values() for name in names}


class Longhand:
    def __init__(self, program: str, folder: Path) -> None:
        self.program = program
        self.folder = folder
        self.check_seconds: list[float] = []

    def call(self, *arguments: str | Path, statuses: tuple[int, ...] = (0,)) -> subprocess.CompletedProcess[str]:
        result = subprocess.run([self.program, *arguments], capture_output=True, encoding="utf-8", timeout=120)
        if result.returncode not in statuses:
            raise RuntimeError(f"longhand {arguments[0]} exited with {result.returncode}:\n{result.stderr}")
        return result

    def save(self, name: str | Path, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def default_sheet(self, problem: str) -> list[str]:
        """The ids that a blank sheet asks for."""
        return re.findall(r"^([\w.]+) *=", self.call("sheet", self.save("problem.toml", problem)).stdout, re.MULTILINE)

    def check(self, problem: str, sheet: str) -> Marking:
        files = self.save("problem.toml", problem), self.save("sheet.toml", sheet)
        start = time.perf_counter()
        result = self.call("check", *files, "--json", statuses=(0, 1, 2))
        self.check_seconds.append(time.perf_counter() - start)
        items = json.loads(result.stdout)["items"] if result.stdout.strip() else []
        verdicts = {item["id"]: item["verdict"] for item in items}
        names = {item["id"]: item.get("mistakes", []) for item in items}
        marked = sum(verdict in ("right", "wrong", "carried") for verdict in verdicts.values())
        refused = result.returncode == 2 or marked < len(sheet.splitlines())
        return Marking(problem, sheet, result.stdout + result.stderr, verdicts, names, refused)

    def handout(self, problem: str, students: list[str]) -> Path:
        """The folder of a class set: a variant for each student, or without students one handout for all."""
        folder = Path(mkdtemp(dir=self.folder)) / "set"
        roster = ["--roster", str(self.save("class.csv", "\n".join(["name", *students, ""])))] if students else []
        self.call("handout", self.save("problem.toml", problem), *roster, "--format=json", "--no-plots", "-o", folder)
        return folder

    def mark(self, handout: Path, sheets: dict[str, str]) -> dict[str, dict[str, str]]:
        """Each student's row of the marks."""
        submissions, marks = handout.with_name("submissions"), handout.with_name("marks.csv")
        for student, sheet in sheets.items():
            self.save(submissions / f"{student}.toml", sheet)
        self.call("mark", handout, submissions, "--no-plots", "-o", marks)
        with marks.open(encoding="utf-8-sig", newline="") as file:
            return {row["name"]: row for row in csv.DictReader(file)}
