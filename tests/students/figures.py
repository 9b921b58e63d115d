"""The tally of an experiment's results, its table, and the failures that are kept."""

from collections import defaultdict
from pathlib import Path
from statistics import mean

from command import Marking


class Figures:
    def __init__(self, keep: Path | None) -> None:
        self.keep = keep
        self.experiment = ""
        self.kept = 0
        self.samples: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))

    def add(self, figure: str, group: str, value: float) -> None:
        """One sample, from 0 to 1. The groups are what a figure is broken down by."""
        self.samples[self.experiment, figure][group].append(value)

    def wanted(self, figure: str, group: str, happened: bool, marking: Marking, done: str) -> None:
        self.add(figure, group, happened)
        if not happened:
            self.save(f"not so: {figure}", marking, done)

    def unwanted(self, figure: str, group: str, happened: bool, marking: Marking, done: str) -> None:
        self.add(figure, group, happened)
        if happened:
            self.save(figure, marking, done)

    def save(self, failure: str, marking: Marking, done: str) -> None:
        if self.keep is None:
            return
        self.kept += 1
        folder = self.keep / f"{self.experiment}-{self.kept:04}"
        folder.mkdir(parents=True, exist_ok=True)
        account = f"Done: {done}\nFailure: {failure}\n\n{marking.output}"
        for name, text in ("problem.toml", marking.problem), ("sheet.toml", marking.sheet), ("done.txt", account):
            (folder / name).write_text(text, encoding="utf-8")

    def table(self, broken_down: bool) -> str:
        lines = ["| experiment | figure | value | sample |", "| --- | --- | ---: | ---: |"]
        for (experiment, figure), groups in self.samples.items():
            values = [value for group in groups.values() for value in group]
            lines.append(f"| `{experiment}` | {figure} | {mean(values):.1%} | {len(values)} |")
            if broken_down:
                lines += [f"| | … {name} | {mean(part):.1%} | {len(part)} |" for name, part in sorted(groups.items())]
        return "\n".join(lines)
