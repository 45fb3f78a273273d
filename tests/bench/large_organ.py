"""Describes an organ of 100 stops: five divisions of twenty, each on its own chest, in one church."""

MANUALS = ("great", "swell", "choir", "solo")
SINGLE_STOPS = (
    ("bourdon8", "16"), ("montre8", "8"), ("gedackt8", "8"), ("salicional8", "8"), ("voix-celeste8", "8"),
    ("flute-harmonique8", "8"), ("principal2", "4"), ("rorflojt4", "4"), ("montre8", "2 2/3"), ("principal2", "2"),
    ("rorflojt4", "2"), ("flute-harmonique8", "1 3/5"), ("gedackt8", "1 1/3"), ("basun16", "16"), ("trumpet8", "8"),
    ("hautbois8", "8"), ("trompette8", "4"),
)  # fmt: skip
MIXTURES = 3
MIXTURE_BREAKS = '{ 36 = ["1 1/3", 1, "2/3", "1/2"], 54 = ["2 2/3", 2, "1 1/3", 1], 72 = [4, "2 2/3", 2, "1 1/3"] }'
RANKS_IN_DIVISION = len(SINGLE_STOPS) + 4 * MIXTURES


def pipes_in_tutti(keys: int, pedals: int) -> int:
    """Every manual is coupled to the Great, and none to the pedals."""
    return RANKS_IN_DIVISION * (len(MANUALS) * keys + pedals)


def division(name: str) -> str:
    lines = [f"[sources.{name}]", 'type = "pipes"', "level_db = -28", "width = 0.5", "scatter_cents = 1.5"]
    lines += [f"[divisions.{name}]", f'label = "{name.title()}"', f"[divisions.{name}.stops]"]
    lines += [f'stop{n} = {{ label = "Stop", feet = "{feet}", voice = "{voice}" }}' for n, (voice, feet) in enumerate(SINGLE_STOPS)]
    lines += [f'mixture{n} = {{ label = "Mixture", voice = "principal2", breaks = {MIXTURE_BREAKS} }}' for n in range(MIXTURES)]
    return "\n".join(lines) + "\n"


def description() -> str:
    text = 'format = 1\nname = "Large organ"\n'
    for name, channel in zip(MANUALS, (1, 2, 4, 5)):
        text += f'[keyboards.{name}]\nlabel = "{name.title()}"\nchannel = {channel}\n'
    text += '[keyboards.pedal]\nlabel = "Pedal"\nkind = "pedalboard"\nnotes = [36, 67]\nchannel = 3\n'
    text += "".join(division(name) for name in (*MANUALS, "pedal"))
    text += "[couplers]\n" + "".join(f'{name}-to-great = {{ from = "{name}", to = "great" }}\n' for name in MANUALS[1:])
    return text + f'[outputs.main]\ninputs = {[*MANUALS, "pedal"]}\nchain = ["room", "limiter"]\n'
