"""Whether a message starts a new job, and if it does not, the query that it makes of the earlier one."""

from bot.language.rules.parts import IDENTITY_KEYS
from bot.language.sheet import Sheet, Values
from bot.query import EMPTY_QUERY, Chemical, Query
from catalogs.loader import DURALON_FAMILY, SLEEVE_FAMILY, load_catalog
from domain.selection import Wanted, is_offered

_SIZE = ("part_name", "ring", "shaft_mm")
_SPEED = ("rpm", "motor_rpm", "belt_speed_m_s", "included_angle_deg", "duty_cycle")
_LOAD = ("radial_n", "thrust_n", "power_kw", "weight_n", "duty_cycle")
# Saying the key on the left makes those on the right stale.
_OUTDATES = {
    "part_name": IDENTITY_KEYS,
    "family": ("other_families",),
    "ring": ("other_rings",),
    "fastener": ("other_fasteners", "other_fastener_sizes"),
    "fastener_size": ("hex_key",),
    "hex_key": ("fastener_size",),
    "life_h": ("life_years",),
    "life_years": ("life_h",),
    "motor_rpm": ("rpm",),
    "belt_speed_m_s": ("rpm",),
    "power_kw": ("radial_n",),
    "weight_n": ("radial_n", "weight_at_pulley"),
    "teeth": ("pitch_diameter_mm",),
    "chemicals": ("trade_names",),
    "shaft_mm": ("measured_shaft_mm",),
}


def starts_a_new_job(sheet: Sheet, said: Values) -> bool:
    earlier = sheet.earlier.query
    if sheet.says("talk.new-job") or "foreign_part" in said:
        return True
    if earlier.foreign_part:  # its duty carries over only to a unit named in its place
        return not said.keys() & {*_SIZE, "family"} or bool(said.keys() & {*_SPEED, *_LOAD})
    if sheet.revises or sheet.says("talk.same-job"):
        return False
    if (
        "family" in said
        and earlier.family
        and (said["family"] == DURALON_FAMILY) != (earlier.family == DURALON_FAMILY)
    ):
        return True
    sized, moving, loaded = (any(key in said for key in keys) for keys in (_SIZE, _SPEED, _LOAD))
    had_size = any(getattr(earlier, key) for key in _SIZE)
    other_unit = had_size and any(key in said and said[key] != getattr(earlier, key) for key in _SIZE)
    if (
        sheet.was_asked(*said)
        and not (other_unit and moving and loaded)
        and not _asks_something_else(sheet, said)
    ):
        return False
    if sheet.says("talk.correcting") and not (moving and loaded):
        return False
    if sized and moving and loaded:
        return other_unit or not sheet.earlier.asked
    if sheet.says("talk.refers-back") and not ("part_name" in said and other_unit):
        return False
    if sized:
        return _asks_something_else(sheet, said) or (
            other_unit and "part_name" in said and (moving or loaded)
        )
    return _stands_alone(sheet, said)


def _asks_something_else(sheet: Sheet, said: Values) -> bool:
    earlier = sheet.earlier.query
    topics = set(said.get("topics", ())) | ({"dimensions"} if "dimensions" in said else set())
    before = set(earlier.topics) or ({"life", "select"} if earlier.rpm or earlier.radial_n else set())
    same_unit = any(key in said and said[key] == getattr(earlier, key) for key in _SIZE)
    return bool(topics) and not topics & before and any(key in said for key in _SIZE) and not same_unit


def _stands_alone(sheet: Sheet, said: Values) -> bool:
    """A question on another subject that brings all its own inputs."""
    earlier, topics = sheet.earlier.query, set(said.get("topics", ()))
    if topics & set(earlier.topics):
        return False
    if said.keys() & {"family", "housing_material"} and "chemicals" in said and "chemicals" in topics:
        return not earlier.chemicals
    if "torque" in topics and {"fastener", "fastener_size"} <= said.keys():
        return "family" in said
    return "grease" in topics and "rpm" in said and earlier.rpm not in (None, said["rpm"])


def merged(sheet: Sheet, said: Values) -> Values:
    earlier = sheet.earlier.query
    values = earlier.changes_from(EMPTY_QUERY)
    values.pop("foreign_part", None)
    for key, value in sheet.withdrawn:
        _withdraw(values, key, value)
    for key in said:
        if said[key] != values.get(key):
            for stale in _OUTDATES.get(key, ()):
                values.pop(stale, None)
    if (
        "fastener" in said
        and earlier.fastener not in (None, said["fastener"])
        and not sheet.says("talk.same-size")
    ):
        values.pop("fastener_size", None)
        values.pop("hex_key", None)
    if any(
        key in said and any(getattr(step, key) is not None for step in earlier.duty_cycle)
        for key in ("rpm", "radial_n")
    ):
        values.pop("duty_cycle", None)
    if "part_name" not in said:
        _loosen_unit(earlier, said, values)
    combined = {}
    if "chemicals" in said:
        combined["chemicals"] = _chemicals(sheet, values.get("chemicals", ()), said["chemicals"])
    if "measurements_mm" in said:
        combined["measurements_mm"] = values.get("measurements_mm", {}) | said["measurements_mm"]
    if said.get("topics") or "dimensions" in said or ("chemicals" in said and not earlier.chemicals):
        _change_subject(sheet, said, values)
    return values | said | combined


def _withdraw(values: Values, key: str, value: object) -> None:
    if isinstance(value, Chemical):
        values["chemicals"] = tuple(kept for kept in values.get("chemicals", ()) if kept.name != value.name)
    elif value is None or values.get(key) == value:
        values.pop(key, None)
        if key in IDENTITY_KEYS:
            values.pop("part_name", None)


def _change_subject(sheet: Sheet, said: Values, values: Values) -> None:
    """The new question replaces the old one, unless it is the old one that is being completed."""
    if sheet.was_asked(*said):
        return
    for key in ("topics", "dimensions"):
        values.pop(key, None)
    if "troubleshoot" not in said.get("topics", ()) and said.get("topics"):
        for key in ("observed_life_h", "observed_life_days"):
            values.pop(key, None)


def _loosen_unit(earlier: Query, said: Values, values: Values) -> None:
    """Lets go of what the earlier unit implied, where the change rules it out."""
    changed = {key for key in IDENTITY_KEYS if key in said and said[key] != values.get(key)}
    if not changed:
        return
    name = values.pop("part_name", None)
    if name:
        values.pop("locking", None)
    if earlier.family == DURALON_FAMILY or said.get("family") == DURALON_FAMILY:
        return
    if "family" in changed:
        values.pop("series", None)
        family = load_catalog().families.get(said["family"])
        materials = (
            family.housing_materials if family else ("polymer",) if said["family"] == SLEEVE_FAMILY else ()
        )
        if values.get("housing_material") not in materials:
            values.pop("housing_material", None)
    elif "housing_material" in changed:
        family = load_catalog().families.get(earlier.family or "")
        if family and said["housing_material"] not in family.housing_materials:
            values.pop("family")
    now = values | said
    if now.get("ring") and now.get("shaft_mm") and not {"ring", "shaft_mm"} <= said.keys():
        families = (now["family"],) if now.get("family") in load_catalog().families else ()
        fits = is_offered(Wanted(families=families, rings=(now["ring"],), shaft_mm=now["shaft_mm"]))
        if "ring" in changed and (name or not fits):
            values.pop("shaft_mm", None)
            values.pop("series", None)
        elif changed & {"shaft_mm", "family"} and not fits:
            values.pop("ring", None)
            values.pop("other_rings", None)


def _chemicals(
    sheet: Sheet, earlier: tuple[Chemical, ...], said: tuple[Chemical, ...]
) -> tuple[Chemical, ...]:
    """In doubt a chemical is added, since checking one too many is the safe mistake."""
    by_name = {chemical.name: chemical for chemical in earlier}
    all_new = not any(chemical.name in by_name for chemical in said)
    only_a_name = len(sheet.tokens) <= 4 and sheet.tokens[-1].text == "?" and sheet.tokens[0].text != "and"
    took_back = any(key == "chemicals" for key, _ in sheet.withdrawn)
    said = _with_earlier_strength(sheet, said) if all_new else said
    replaces = (sheet.says("talk.replacing") or only_a_name) and not sheet.says("talk.adding")
    if all_new and replaces and not took_back:
        return said
    for chemical in said:
        if chemical.concentration_pct is not None or chemical.name not in by_name:
            by_name[chemical.name] = chemical
    return tuple(by_name.values())


def _with_earlier_strength(sheet: Sheet, said: tuple[Chemical, ...]) -> tuple[Chemical, ...]:
    """A strength outlives the chemical's name only where the message says so, or mends just the name."""
    before = sheet.earlier.query.chemicals
    if len(before) != 1 or len(said) != 1 or said[0].concentration_pct is not None:
        return said
    if not (sheet.says("talk.same-strength") or (sheet.says("talk.slip") and not sheet.says("talk.adding"))):
        return said
    return (Chemical(name=said[0].name, concentration_pct=before[0].concentration_pct),)
