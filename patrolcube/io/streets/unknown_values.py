"""What every street reader says about values that it could not understand."""

from collections import Counter
from dataclasses import dataclass, field

from patrolcube.words import tr_count

_EXAMPLES = 5
_LONGEST_EXAMPLE = 30


@dataclass(frozen=True)
class UnknownValues:
    """How many of the file's lines have each value."""

    one_ways: Counter[str] = field(default_factory=Counter)
    speeds: Counter[str] = field(default_factory=Counter)
    driven_classes: Counter[str] = field(default_factory=Counter)
    left_out_classes: Counter[str] = field(default_factory=Counter)

    def warnings(self) -> tuple[str, ...]:
        one_ways = tr_count(
            "{n} street has a one-way rule that was not understood ({values}). "
            "It was read as if it had none.",
            "{n:,} streets have a one-way rule that was not understood ({values}). "
            "They were read as if they had none.",
            self.one_ways.total(),
            values=examples(self.one_ways),
        )
        speeds = tr_count(
            "{n} street has a speed limit that was not understood ({values}). "
            "It gets the usual speed for its kind of road.",
            "{n:,} streets have a speed limit that was not understood ({values}). "
            "They get the usual speed for their kind of road.",
            self.speeds.total(),
            values=examples(self.speeds),
        )
        driven = tr_count(
            "{n} line is of an unknown kind ({values}). It is driven as a local street: "
            "check that it is one.",
            "{n:,} lines are of an unknown kind ({values}). They are driven as local streets: "
            "check that they are.",
            self.driven_classes.total(),
            values=examples(self.driven_classes),
        )
        left_out = tr_count(
            "{n} line of an unknown kind ({values}) was left out.",
            "{n:,} lines of an unknown kind ({values}) were left out.",
            self.left_out_classes.total(),
            values=examples(self.left_out_classes),
        )
        counts = (self.one_ways, self.speeds, self.driven_classes, self.left_out_classes)
        texts = (one_ways, speeds, driven, left_out)
        return tuple(text for text, count in zip(texts, counts, strict=True) if count)


def examples(values: Counter[str]) -> str:
    """The commonest few."""
    shown = [value[:_LONGEST_EXAMPLE] for value, _ in values.most_common(_EXAMPLES)]
    return ", ".join(shown + ["…"] * (len(values) > _EXAMPLES))
