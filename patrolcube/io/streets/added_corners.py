"""Corners added along long blocks, so that calls, posts and targets are true between junctions."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from patrolcube.io.streets.lines import Lines
from patrolcube.io.streets.steps import Chains
from patrolcube.solver.arrays import Floats, Ints

LONG_BLOCK_M = 600
SPACING_M = 400
_MOST_ON_A_BLOCK = 250  # a block of over 100 km is a slip of the pen, and must not swamp the town
_CLEAR_OF_BENDS = 1e-6  # a share of a step, so that no step is left without a length


@dataclass(frozen=True, eq=False)
class CutBlocks:
    """Blocks cut at their added corners, which are numbered on from the source's points."""

    pieces: Chains
    block_of_piece: Ints
    corner_xy: Floats
    corner_ids: tuple[str, ...]


def cut_long_blocks(blocks: Chains, source: Lines, *, most: int) -> CutBlocks:
    """Space corners evenly along each long block: more thinly, if there would be over `most`."""
    counts = _corner_counts(blocks.length_m, most)
    step, share = _cut_positions(blocks, counts)
    tail_xy, head_xy = source.point_xy[blocks.steps.ends[step].T]
    return CutBlocks(
        pieces=_cut(blocks, step, share, first_point=len(source.point_xy)),
        block_of_piece=np.repeat(np.arange(len(counts)), counts + 1),
        corner_xy=tail_xy + share[:, None] * (head_xy - tail_xy),
        corner_ids=tuple(_corner_ids(blocks, counts, source)),
    )


def _corner_counts(length_m: Floats, most: int) -> Ints:
    is_long = (length_m > LONG_BLOCK_M) & np.isfinite(length_m)
    wanted = np.where(is_long, np.round(length_m / SPACING_M) - 1, 0)
    counts = np.minimum(wanted, _MOST_ON_A_BLOCK).astype(np.int64)
    return counts if counts.sum() <= most else counts * most // counts.sum()


def _cut_positions(blocks: Chains, counts: Ints) -> tuple[Ints, Floats]:
    """For each added corner in turn: the step that it lies on, and what share of the way along."""
    steps, shares = [np.empty(0, np.int64)], [np.empty(0)]
    long = np.flatnonzero(counts)
    for first, size, count in zip(
        blocks.first_step[long], blocks.step_counts[long], counts[long], strict=True
    ):
        length_m = blocks.steps.length_m[first : first + size]
        reached_m = np.cumsum(length_m)
        cut_m = np.arange(1, count + 1) / (count + 1) * reached_m[-1]
        step = np.searchsorted(reached_m, cut_m)
        steps.append(first + step)
        shares.append(1 - (reached_m[step] - cut_m) / length_m[step])
    return np.concatenate(steps), np.concatenate(shares).clip(_CLEAR_OF_BENDS, 1 - _CLEAR_OF_BENDS)


def _cut(blocks: Chains, step: Ints, share: Floats, *, first_point: int) -> Chains:
    """Split these steps at new points, and start a chain at each."""
    whole = np.arange(len(blocks.steps))
    parts = blocks.steps[np.insert(whole, step, step)]
    before = step + np.arange(len(step))
    parts.ends[before, 1] = parts.ends[before + 1, 0] = first_point + np.arange(len(step))
    start, end = np.zeros(len(parts)), np.ones(len(parts))
    end[before] = start[before + 1] = share
    old_starts = blocks.first_step + np.searchsorted(step, blocks.first_step)
    return Chains(
        replace(parts, length_m=parts.length_m * (end - start)),
        np.sort(np.concatenate([old_starts, before + 1])),
    )


def _corner_ids(blocks: Chains, counts: Ints, source: Lines) -> Iterator[str]:
    """The second corner from 17 towards 42 is "mid_17_42_2".

    A second block between the same two corners, or an id that the file uses, makes "mid2_17_42_2".
    """
    taken = {point_id for point_id in source.point_ids if isinstance(point_id, str)}
    uses: Counter[str] = Counter()
    long = np.flatnonzero(counts)
    for ends, count in zip(blocks.ends[long].tolist(), counts[long].tolist(), strict=True):
        between = "_".join(re.sub(r"[^\w.-]", "", str(source.point_ids[end])) for end in ends)
        while True:
            uses[between] += 1
            prefix = "mid" if uses[between] == 1 else f"mid{uses[between]}"
            ids = [f"{prefix}_{between}_{number}" for number in range(1, count + 1)]
            if taken.isdisjoint(ids):
                break
        yield from ids
