#!/usr/bin/env python3
"""Draws docs/images/score.svg from the table "Score against budget" in docs/benchmarks.md. Needs matplotlib."""
import re
from pathlib import Path

import matplotlib.pyplot as plt

DOCS = Path(__file__).resolve().parent.parent / "docs"
# The targets that are scored by PAR10, with the unit of their budgets.
PANELS = {"SPEAR, 26 parameters": "s", "CBC, 14": "nodes", "CaDiCaL, 18": "conflicts"}
TUNERS = {"AntRace": (4, "#0072b2", "o"), "irace 4.4": (5, "#d55e00", "s")}


def rows_by_target() -> dict[str, list[list[str]]]:
    section = (DOCS / "benchmarks.md").read_text().split("### Score against budget")[1].split("\n#")[0]
    targets: dict[str, list[list[str]]] = {}
    for line in re.findall(r"(?m)^\|(.*±.*)\|$", section):
        cells = [cell.strip() for cell in line.split("|")]
        targets.setdefault(cells[0] or list(targets)[-1], []).append(cells)
    return targets


def main() -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "antrace", "font.size": 10})
    figure, panels = plt.subplots(1, len(PANELS), figsize=(9, 2.8), layout="constrained")
    targets = rows_by_target()
    for panel, (target, unit) in zip(panels, PANELS.items()):
        rows = [row for row in targets[target] if row[3].endswith(" " + unit)]
        budgets = [int(row[3].split()[0].replace(",", "")) for row in rows]
        panel.axhline(float(targets[target][0][2]), color="grey", linestyle="--", label="default")
        for name, (column, colour, marker) in TUNERS.items():
            means, errors = zip(*(map(float, row[column].split("±")) for row in rows))
            panel.errorbar(budgets, means, errors, color=colour, marker=marker, capsize=3, label=name)
        panel.set(title=target.split(",")[0], xscale="log", ylim=0, xlabel=f"Budget ({unit})")
        panel.set_xticks(budgets, [f"{budget:,}" for budget in budgets])
        panel.minorticks_off()
        panel.margins(x=0.15)
    panels[0].set_ylabel("PAR10 (less is better)")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right center", frameon=False)
    figure.savefig(DOCS / "images" / "score.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
