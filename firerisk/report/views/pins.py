"""The violations that the auditor has pinned to a figure."""

from dataclasses import dataclass

from firerisk.report.views.site import SiteView


@dataclass(frozen=True)
class Mark:
    # The violation's, and the figure's, both from 1.
    number: int
    figure: int
    # Shares of the figure's width and height, from its top left corner.
    x: float
    y: float


class Pins:
    def __init__(self, site: SiteView) -> None:
        files = [figure.file for figure in site.calculation.audit.description.figures]
        pinned = ((v.number, v.breach.pin) for v in (site.rules.violations.values() if site.rules else ()))
        self.marks = {
            number: Mark(number, position + 1, pin.x.value, pin.y.value)
            for number, pin in pinned
            if pin and (position := pin.position_in(files)) is not None
        }

    def on(self, figure: int) -> list[Mark]:
        return [mark for mark in self.marks.values() if mark.figure == figure]
