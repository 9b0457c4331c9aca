"""The title page: its number, and the largest type in which it all fits."""

import math
import re

from firerisk.audit.schema import Description
from firerisk.report.math import boxes

_SIZES = (14, 13, 12, 11, 10, 9, 8, 7, 6)
# In points, as report.css lays the page out; and in em, all that is not the auditor's text.
_HEIGHT, _WIDTH, _APPROVAL, _SIGNER, _LOGO = 705, 482, 221, 178, 80
_FIXED, _PER_SIGNER, _LINE = 26.5, 1.3, 1.3
# Words wrap early, and bold type is wider.
_SLACK = 1.2


def report_number(description: Description) -> str:
    return re.sub(r"^(?:№|No\.?(?=\s|\d)|N(?=\s))\s*", "", description.audit.number)


def cover_size(description: Description) -> int:
    header, site, approver = description.audit, description.site, description.audit.approved_by

    def height(size: int) -> float:
        def lines(text: str, width: float) -> int:
            return max(1, math.ceil(boxes.text(text, size).width * _SLACK / width))

        wide = (header.organisation, site.name, site.address, f"Замовник: {header.customer}", header.city)
        count = sum(lines(text, _WIDTH) for text in wide) + 1.5 * lines(header.number, _WIDTH / 2)
        count += lines(approver.position, _APPROVAL) + lines(f"{'_' * 10}{approver.name}", _APPROVAL) if approver else 2
        count += (
            sum(max(lines(a.position, _SIGNER), lines(a.name, _SIGNER)) + _PER_SIGNER for a in header.auditors) or 2
        )
        return (count * _LINE + _FIXED) * size + _LOGO * bool(header.logo)

    return next((size for size in _SIZES if height(size) <= _HEIGHT), _SIZES[-1])
