"""Write the parts of the docs that come from the code and the test cases: python -m scripts.generated_docs."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

import firerisk
from firerisk.audit.schema import json_schema
from firerisk.norms.loading import load_library
from firerisk.resources import SAMPLES
from tests.rooms.peers import corridor_time, door_time, heat_time, peer_rows
from tests.rooms.support import audit, door, room
from tests.support import NAMES, run, shop

ROOT = Path(__file__).parents[1]
_CASES = ROOT / "tests" / "cases"
_GENERATED = re.compile(r"(?<=<!-- generated: start -->\n).*(?=<!-- generated: end -->)", re.DOTALL)


def _table(header: str, rows: Iterator[tuple[object, ...]] | list[tuple[object, ...]]) -> str:
    lines = [header, " | ".join("---" for _ in header.split("|")), *(" | ".join(map(str, row)) for row in rows)]
    return "".join(f"| {line} |\n" for line in lines)


def verification() -> str:
    published = yaml.safe_load((_CASES / "published.yaml").read_bytes())
    results = {name: firerisk.calculate(firerisk.load(SAMPLES / f"{name}.yaml")) for name in sorted(NAMES)}
    text = ""
    for name, rows in published.items():
        ours = results[name].values
        cells = [
            (
                f"`{r['id']}`",
                r["printed"],
                f"{ours[r['id']]:.8g}",
                f"{ours[r['id']] / r['printed'] - 1:+z.3%}",
                r["reason"],
            )
            for r in rows
        ]
        table = _table("result | printed | ours | difference | reason", cells)
        text += f"## Published figures: `samples/{name}.yaml`\n\n{table}\n"
    cells = []
    for name, result in results.items():
        expected, ours = json.loads((_CASES / f"{name}.expected.json").read_bytes()), result.values
        matching = (
            sum(abs(ours[key] - value) <= 1e-6 * abs(value) for key, value in expected["values"].items()),
            sum(result.verdicts[key] == value for key, value in expected["verdicts"].items()),
            sum(key not in ours for key in expected["absent"]),
        )
        cells.append(
            (
                name,
                *(
                    f"{n} of {len(expected[part])}"
                    for n, part in zip(matching, ("values", "verdicts", "absent"), strict=True)
                ),
            )
        )
    references = _table("sample | values within 10⁻⁶ | verdicts | absences", cells)
    return f"{text}## Reference values\n\n{references}\n{_beside_peers()}\n{_beside_measurements()}"


def _beside_peers() -> str:
    times, flows = [], []
    for row in peer_rows("cfast"):
        sizes, theirs = [row[f"{side}_m"] for side in ("length", "width", "height")], float(row["cfast_untenable_s"])
        as_room = 60 * run(audit(room("hall", *sizes))).values["hall.current.critical_time"]
        box = dict(zip(("b__length", "b__width", "b__height"), (f"{size} м" for size in sizes), strict=True))
        fire = {"shape": "open", "material": row["material"]}
        as_box = 60 * shop(**box, b__fire=fire, prices=None, b__measures=None).values["shop.current.critical_time"]
        times.append(
            (" × ".join(sizes), theirs, *(f"{ours:.1f} ({ours / theirs - 1:+.0%})" for ours in (as_room, as_box)))
        )
    for row in peer_rows("jupedsim"):
        hall = room("hall", row["length_m"], row["width_m"], 3, row["people"], [door(row["door_m"])])
        ours, theirs = 60 * run(audit(hall)).values["hall.current.evacuation_time"], float(row["all_out_s"])
        flows.append(
            (
                f"{row['length_m']} × {row['width_m']}",
                row["people"],
                row["door_m"],
                theirs,
                f"{ours:.1f} ({ours / theirs - 1:+.0%})",
            )
        )
    return (
        f"## Critical time beside CFAST\n\n{_table('room, m | CFAST, s | as a room, s | as one box, s', times)}\n"
        f"## Evacuation time beside JuPedSim\n\n{_table('room, m | people | door, m | JuPedSim, s | ours, s', flows)}"
    )


def _beside_measurements() -> str:
    def beside(ours: float, theirs: str) -> str:
        return f"{ours:.1f} ({ours / float(theirs):.2f})"

    corridors = [
        (
            row["material"],
            *(row[key].replace("x", " × ") for key in ("room_m", "corridor_m")),
            f"{row['cfast_earliest_s']}–{row['cfast_latest_s']}",
            beside(corridor_time(row), row["cfast_earliest_s"]),
        )
        for row in peer_rows("corridors")
    ]
    fires = [
        (
            r["experiment"],
            r["room_m"].replace("x", " × "),
            r["measured_60C_s"],
            beside(heat_time(r), r["measured_60C_s"]),
        )
        for r in peer_rows("fire_tests")
    ]
    doors = [
        (row["experiment"], row["door_m"], row["people"], row["measured_s"], beside(door_time(row), row["measured_s"]))
        for row in peer_rows("door_tests")
    ]
    tables = {
        "A corridor behind an open door, beside CFAST": ("fire | room, m | corridor, m | CFAST, s", corridors),
        "Time to 60 °C beside real fires": ("test | room, m | measured, s", fires),
        "Time through a door beside real crowds": ("run | door, m | people | measured, s", doors),
    }
    return "\n".join(
        f"## {title}\n\n{_table(f'{head} | ours, s (ratio)', rows)}" for title, (head, rows) in tables.items()
    )


def _numbers(document: str, clause: str) -> Iterator[tuple[str, int]]:
    if clause.startswith("("):
        for first, last in re.findall(r"\((\d+)\)(?:–\((\d+)\))?", clause):
            yield from ((document, number) for number in range(int(first), int(last or first) + 1))


def _declared_places() -> dict[tuple[str, int], dict[str, None]]:
    places: dict[tuple[str, int], dict[str, None]] = defaultdict(dict)
    for edition in load_library().formulas.editions():
        entry, home = edition.entry, edition.publication.id
        cited = [(home, entry.clause), *entry.also.items(), *((b.document or home, b.clause) for b in entry.cases)]
        for key in (key for document, clause in cited for key in _numbers(document, clause)):
            places[key][f"[`{edition.id}`](../{Path(edition.file.name).relative_to(ROOT).as_posix()})"] = None
    return places


def formula_map() -> str:
    places, library, text = _declared_places(), load_library(), ""
    for paper, about in yaml.safe_load(Path(__file__).with_name("papers.yaml").read_bytes()).items():
        rows = []
        for number in range(1, about["formulas"] + 1):
            found = "; ".join(filter(None, (", ".join(places[paper, number]), about["notes"].get(number))))
            if not found:
                raise LookupError(f"formula ({number}) of {paper} has no place in the code and no note")
            rows.append((f"({number})", found))
        text += f"## {paper}\n\n{library.publications[paper].title}.\n\n{_table('formula | where', rows)}\n"
    return text


def field_reference() -> str:
    schema, library, seen = json_schema(), load_library(), {}
    pending, text = [("", "Верхній рівень", schema)], ""
    while pending:
        path, title, block = pending.pop(0)
        rows, inner = [], []
        for key, field in block["properties"].items():
            about = [field.get("description", ""), _kind_of(field, library)]
            if reference := re.search(r'#/\$defs/(\w+)"', json.dumps(field)):
                suffix = (
                    "[]"
                    if "items" in json.dumps(field)
                    else {"overrides": ".<норма>", "checks": ".<вимога>"}.get(key, "")
                )
                here = f"{path}.{key}{suffix}".lstrip(".")
                if seen.setdefault(reference[1], here) == here:
                    inner.append((here, field["title"], schema["$defs"][reference[1]]))
                about.append(f"{'Список' if suffix == '[]' else 'Блок'}; поля див. у `{seen[reference[1]]}`.")
            star = " \\*" if key in block.get("required", ()) else ""
            rows.append((f"`{key}`{star}", field["title"], " ".join(filter(None, about))))
        pending[:0] = inner
        text += f"### {title}{f': `{path}`' if path else ''}\n\n{_table('поле | що це | як заповнити', rows)}\n"
    materials = [(f"`{key}`", name) for key, name in library.materials().items()]
    return f"{text}### Пожежні навантаження\n\n{_table('`fire.material` | що це', materials)}"


def _kind_of(field: dict[str, Any], library: Any) -> str:
    words = [f"Одиниця: {field['unit']}."] if field.get("unit") else []
    if field.get("kind") == "flag":
        words.append("`так` або `ні`.")
    elif "labels" in field:
        words.append(", ".join(f"`{k}`" if k == v else f"`{k}` — {v}" for k, v in field["labels"].items()) + ".")
    norm = field.get("assumedNorm")
    if assumed := f"{library.values[norm][-1].content} (норма `{norm}`)" if norm else field.get("assumed"):
        words.append(f"Якщо не задано: {assumed}.")
    return " ".join(words)


def pages() -> dict[Path, str]:
    """Each page as it should read now."""
    parts = {"verification.md": verification, "formula-map.md": formula_map, "audit-fields.md": field_reference}
    paths = {ROOT / "docs" / name: make() for name, make in parts.items()}
    return {path: new.join(_GENERATED.split(path.read_text("utf-8"))) for path, new in paths.items()}


if __name__ == "__main__":
    for page, content in pages().items():
        page.write_text(content, encoding="utf-8")
