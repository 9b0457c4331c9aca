"""Parts laid out on all cores, then put in order and numbered. The result does not depend on who did which."""

import threading
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from queue import SimpleQueue
from typing import Any

from firerisk.report.printing.engine import ASSET, font_refusal
from firerisk.report.printing.fonts import FACES
from firerisk.report.printing.press import Forme, Painted, PaintedPage, Press
from firerisk.report.printing.workers import Crew, Worker
from firerisk.resources import FONTS

# Told how much of the work is done, from 0 to 1.
Progress = Callable[[float], None]
# Every face, and the digits of the page numbers.
_PRIMER = "<p>0123456789 <b>0</b> <i>0</i> ⌀</p>"
# The pages of the summary and the contents.
_USUAL_FRONT = 2
# A table's cell takes about as long to lay out as so many characters.
_CELL = 40
# A page number, in points: its size, the width of a digit, and its place from the right and the top.
_SIZE, _DIGIT, _RIGHT, _BASELINE = 12, 6, 28.35, 32.4


@dataclass(frozen=True)
class Contents:
    """A part that lists the pages of anchors, and so is laid out last."""

    position: int
    fill: Callable[[Mapping[str, int]], str]
    # Other work, to do while a worker lays it out.
    meanwhile: Callable[[], object] = lambda: None


def paginate(
    forme: Forme,
    parts: Sequence[str],
    crew: Crew,
    pictures: Mapping[str, bytes] | None = None,
    contents: Contents | None = None,
    progress: Progress | None = None,
) -> Any:
    """A WeasyPrint document, ready to be written."""
    shop = _Shop(forme, parts, progress)
    for worker in crew.workers:
        threading.Thread(target=shop.keep_busy, args=(worker,), daemon=True).start()
    press = Press(forme, pictures)
    document = press.lay_out(_PRIMER)
    press.paint(document, document.fonts)
    painted = shop.finish(press)
    if contents:
        painted.insert(contents.position, _contents(partial(shop.print_aside, press, contents), contents, painted))
    _gather_glyphs(document.fonts, painted)
    document.pages = [page for part in painted for page in part.pages]
    for number, page in enumerate(document.pages[1:], 2):
        _stamp(page, number, next(iter(document.fonts.values())))
    return document


class _Shop:
    def __init__(self, forme: Forme, parts: Sequence[str], progress: Progress | None) -> None:
        self.forme, self.parts, self.progress = forme, parts, progress
        longest_first = sorted(
            range(len(parts)), key=lambda index: -len(parts[index]) - _CELL * parts[index].count("<td")
        )
        # Pictures stay in the process that writes the file.
        self.own = deque(index for index in longest_first if f'src="{ASSET}' in parts[index])
        self.waiting = deque(index for index in longest_first if index not in self.own)
        self.returned: SimpleQueue[tuple[int, Painted | None]] = SimpleQueue()
        # One that has done a part well.
        self._ready: Worker | None = None

    def _take(self) -> int | None:
        try:
            return self.waiting.popleft()
        except IndexError:
            return None

    def keep_busy(self, worker: Worker) -> None:
        answer = worker.ask(self.forme)
        while answer and (index := self._take()) is not None:
            try:
                answer = None
                answer = worker.ask(self.parts[index])
            finally:
                self._ready = worker if answer else None
                self.returned.put((index, answer))

    def print_aside(self, press: Press, contents: Contents, part: str) -> Painted:
        if not self._ready or f'src="{ASSET}' in part:
            return press.print(part)
        with ThreadPoolExecutor(1) as pool:
            asked = pool.submit(self._ready.ask, part)
            contents.meanwhile()
        return asked.result() or press.print(part)

    def finish(self, press: Press) -> list[Painted]:
        done: dict[int, Painted] = {}
        while len(done) < len(self.parts):
            index = None if not self.returned.empty() else self.own.popleft() if self.own else self._take()
            index, answer = self.returned.get() if index is None else (index, None)
            done[index] = answer or press.print(self.parts[index])
            if self.progress:
                self.progress(sum(len(self.parts[index]) for index in done) / sum(map(len, self.parts)))
        return [done[index] for index in range(len(self.parts))]


def _contents(lay_out: Callable[[str], Painted], contents: Contents, painted: list[Painted]) -> Painted:
    """Its length does not depend on the numbers in it, so a wrong guess of the length costs one more try."""
    before = sum(len(part.pages) for part in painted[: contents.position])
    after = [page for part in painted[contents.position :] for page in part.pages]

    def counting(length: int) -> Painted:
        numbers = {anchor: number for number, page in enumerate(after, before + length + 1) for anchor in page.anchors}
        return lay_out(contents.fill(numbers))

    guess = counting(_USUAL_FRONT)
    return guess if len(guess.pages) == _USUAL_FRONT else counting(len(guess.pages))


def _gather_glyphs(fonts: dict[Any, Any], painted: list[Painted]) -> None:
    by_hash = {font.hash: font for font in fonts.values()}
    is_ours = {font.file_content for font in fonts.values()} == {(FONTS / name).read_bytes() for name in FACES}
    for name, (widths, texts) in (item for part in painted for item in part.glyphs.items()):
        if name not in by_hash or not is_ours:
            raise font_refusal()
        font = by_hash[name]
        font.widths, font.to_unicode = widths | font.widths, dict(sorted((texts | font.to_unicode).items()))


def _stamp(page: PaintedPage, number: int, font: Any) -> None:
    """A part does not know which page it starts on, so the numbers are added by hand. The page's y runs downwards."""
    glyphs = {text: glyph for glyph, text in font.to_unicode.items()}
    digits = "".join(f"{glyphs[digit]:04x}" for digit in str(number))
    x = page.width * 0.75 - _RIGHT - _DIGIT * len(str(number))
    stamp = f"\nq 0 0 0 rg BT 1 0 0 -1 {x:.2f} {_BASELINE} Tm /{font.hash} {_SIZE} Tf [<{digits}>] TJ ET Q"
    page.drawing += stamp.encode()
