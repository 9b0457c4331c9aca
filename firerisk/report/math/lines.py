"""Breaking an equation into lines. A broken line repeats its operator."""

from itertools import accumulate, pairwise

from firerisk.report.math import boxes
from firerisk.report.math.boxes import Box
from firerisk.report.math.layout import Joint, Piece, joined

_PENALTY_PER_LINE = 6
# Room for an operator at each end of a broken line.
_OPERATORS = 2.2


def widest_unbreakable(pieces: list[Piece]) -> float:
    widths = [0.0]
    for piece in pieces:
        if isinstance(piece, Joint):
            widths.append(0)
        else:
            widths[-1] += piece.width
    return max(widths) + _OPERATORS


def break_points(pieces: list[Piece], width: float) -> list[int]:
    """The joints that end lines, between -1 and the length. `width` must be at least `widest_unbreakable`."""
    ends = list(accumulate((p.box().width if isinstance(p, Joint) else p.width for p in pieces), initial=0.0))
    if ends[-1] <= width:
        return [-1, len(pieces)]
    joints = {index: piece for index, piece in enumerate(pieces) if isinstance(piece, Joint)}
    best: dict[int, tuple[float, list[int]]] = {-1: (0, [-1])}
    for stop in (*joints, len(pieces)):
        penalty = _PENALTY_PER_LINE + (joints[stop].penalty if stop in joints else 0)
        options = [
            # The squared slack is small beside any penalty; it only evens the lines out.
            (cost + penalty + (slack / width) ** 2, [*breaks, stop])
            for start, (cost, breaks) in best.items()
            if (slack := width - _OPERATORS - (ends[stop] - ends[start + 1])) >= -1e-6
        ]
        best[stop] = min(options)
    return best[len(pieces)][1]


def break_lines(pieces: list[Piece], width: float) -> list[Box]:
    joints = {index: piece for index, piece in enumerate(pieces) if isinstance(piece, Joint)}
    lines = []
    for start, stop in pairwise(break_points(pieces, width)):
        opening = [joints[start].box(broken=True)] if start in joints and joints[start].sign != ";" else []
        closing = [joints[stop].box(broken=True)] if stop in joints else []
        lines.append(boxes.row([*opening, joined(pieces[start + 1 : stop]), *closing]))
    return lines
