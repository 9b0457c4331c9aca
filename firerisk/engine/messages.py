"""The words of warnings, findings and reasons. They stand in templates/messages.yaml, where one can read them all."""

from functools import cache

import yaml

from firerisk.resources import TEMPLATES


@cache
def catalogue() -> dict[str, str]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    messages: dict[str, str] = yaml.load((TEMPLATES / "messages.yaml").read_bytes(), loader)
    return messages


def say(key: str, /, **values: object) -> str:
    return catalogue()[key].format_map(values)


def hint_for(key: str) -> str:
    return catalogue().get(f"{key}.hint", "")
