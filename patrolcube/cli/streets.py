"""The options that correct the guess at a street file's columns."""

from argparse import ArgumentParser, Namespace

from patrolcube.io.streets.columns import StreetColumns


def add_streets(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("street columns", 'guessed if not given; "" for none')
    for role in ("name", "one-way", "speed", "class"):
        group.add_argument(f"--street-{role}", metavar="COLUMN")
    group.add_argument("--street-speed-unit", choices=("kph", "mph"))
    parser.add_argument(
        "--encoding",
        metavar="NAME",
        help="of the text in street files and tables, such as cp850; guessed if not given",
    )


def street_columns(options: Namespace) -> StreetColumns:
    return StreetColumns(
        name=options.street_name,
        one_way=options.street_one_way,
        speed=options.street_speed,
        road_class=options.street_class,
        mph=options.street_speed_unit and options.street_speed_unit == "mph",
        encoding=options.encoding,
    )
