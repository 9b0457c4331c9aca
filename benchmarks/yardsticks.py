"""What firerisk is measured against, each run as a process of its own.

yardsticks.py efficalc FORMULAS OUT.html
yardsticks.py prose PARAGRAPHS OUT.pdf    (prints the number of pages)
"""

import sys
from pathlib import Path

_FONT = Path(__file__).parents[1] / "templates" / "fonts" / "LiberationSerif-Regular.ttf"
_PARAGRAPH = (
    "Пожежний ризик виробничої будівлі визначають з урахуванням частоти виникнення пожежі, імовірності "
    "присутності людей, надійності засобів протипожежного захисту та можливості своєчасної евакуації. Результати "
    "розрахунку порівнюють із допустимими значеннями, а за потреби розробляють заходи, які знижують ризик до "
    "прийнятного рівня за найменших витрат на придбання й монтаж обладнання. "
)
_WORDS = _PARAGRAPH.split()


def efficalc(formulas: int, output: Path) -> None:
    """Formulas of four operands, about the mean of ours, each with a unit, a description and a reference."""
    from efficalc import Calculation, Input, sqrt
    from efficalc.report_builder import ReportBuilder

    def sheet() -> None:
        a, b, c = (Input(name, value, "m", "Розмір") for name, value in (("a", 1.8), ("b", 1.4), ("c", 32)))
        for index in range(formulas):
            # Chains of five: a longer one would cost efficalc more than our formulas' depth warrants.
            if index % 5 == 0:
                last = a
            shapes = (a * b / c + last, sqrt(last + a * b) / c, (last - a) / (b + c) + a)
            last = Calculation(f"x_{{{index}}}", shapes[index % 3], "m", "Проміжний результат", reference="(5)")

    output.write_text(ReportBuilder(sheet).get_html_as_str(), encoding="utf-8")


def prose(paragraphs: int, output: Path) -> None:
    """The report's page, face and paragraph style, with nothing but words."""
    from weasyprint import HTML

    style = (
        f'@font-face {{font-family: Text; src: url("{_FONT.as_uri()}")}}'
        "@page {size: A4; margin: 20mm 10mm 20mm 30mm} body {margin: 0; font: 14pt/1.5 Text}"
        "p {margin: 0; text-indent: 12.5mm; text-align: justify; hyphens: auto; hyphenate-limit-chars: 6 3 3}"
    )
    starts = (index % len(_WORDS) for index in range(paragraphs))
    body = "".join(f"<p>{' '.join(_WORDS[start:] + _WORDS[:start])}</p>" for start in starts)
    document = HTML(string=f'<html lang="uk"><style>{style}</style>{body}').render()
    document.write_pdf(output)
    print(len(document.pages))


if __name__ == "__main__":
    {"efficalc": efficalc, "prose": prose}[sys.argv[1]](int(sys.argv[2]), Path(sys.argv[3]))
