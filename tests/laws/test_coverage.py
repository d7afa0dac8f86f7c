"""Every entry of the tables, and every key of each, is under the laws."""

from collections import defaultdict

import pytest

from laws import examples
from laws.draws import draw
from laws.outcomes import outcomes
from wersim.codes import FAMILIES
from wersim.codes.families.lifted.base import BASES
from wersim.decoders import DECODERS
from wersim.workers.channels import CHANNELS

TABLES = {"code": FAMILIES, "channel": CHANNELS, "decoder": DECODERS}
ENTRIES = [(role, name) for role, table in TABLES.items() for name in table.entries]
ENTRIES = [(role, name) for role, name in ENTRIES if name not in examples.TOO_LONG]
REMEDIES = {
    "code": "add a small example of it to CODES",
    "channel": "add its values to NOISE",
    "decoder": "add its required keys to DECODER_KEYS, or a code that it decodes to CODES",
}


def _drawn(role, name):
    return [each for each in draw("sample") if getattr(each, role).name == name]


@pytest.mark.parametrize(("role", "name"), ENTRIES)
def test_each_entry_is_drawn_and_each_of_its_keys_varies(role, name):
    drawn, table = _drawn(role, name), TABLES[role]
    assert drawn, f"no law tries the {role} {name}: in tests/laws/examples.py, {REMEDIES[role]}"
    values = defaultdict(set)
    for pairing in drawn:
        for key, value in table.parse(pairing.entry()[role]):
            values[key].add(repr(value))
    swept = {each.channel.swept for each in drawn if role == "channel"}
    exempt = {table.key, *swept, *examples.REFUSED.get(name, ())}
    fixed = [key for key in values if len(values[key]) < 2 and key not in exempt]
    assert not fixed, (
        f"no law varies {', '.join(fixed)} of the {role} {name}: in tests/laws/examples.py, add "
        "values to VALUES (to NOISE for a swept key), or an example that sets the key"
    )
    assert any(outcomes(each)[0].errors > outcomes(each)[-1].errors for each in drawn), (
        f"the {role} {name} meets no noise that matters: in tests/laws/examples.py, raise NOISE"
    )


def test_each_swept_key_has_its_noise():
    swept = {(name, key) for name in CHANNELS.entries for key in CHANNELS[name].axes}
    assert swept == set(examples.NOISE), "give each of these its values in NOISE in examples.py"


def test_each_base_is_lifted():
    bases = {each.code.keys["base"]["family"] for each in _drawn("code", "lifted")}
    assert bases == set(BASES.entries), "add a lift of each base to CODES in examples.py"
