"""Log lines, as JSON or as text."""

import logging
import re
import traceback
from contextvars import ContextVar
from datetime import UTC, datetime
from secrets import token_hex
from typing import Any

import orjson

from fhir_scoring.settings import Settings

request_id: ContextVar[str] = ContextVar("request_id", default="")

_PLAIN_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")


def new_request_id(sent: str | None) -> str:
    """A proxy's own id is kept, so that its log and ours can be joined."""
    return sent if sent and _PLAIN_ID.fullmatch(sent) else token_hex(16)


def log_failure(log: logging.Logger, error: Exception) -> str:
    """Logs where a fault of ours arose, and gives the words for the client."""
    # Not the exception's text, which may quote a patient's answers or a token.
    log.error("%s at\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__)))
    return "The server failed. Its log says where."


class LineFormatter(logging.Formatter):
    """One line for each record, with whatever it was given as `extra={"fields": ...}`."""

    def __init__(self, as_json: bool = True) -> None:
        super().__init__()
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        level, message = record.levelname.lower(), record.getMessage()
        fields = {"request_id": request_id.get(), **getattr(record, "fields", {})}
        if record.exc_info and record.exc_info[0]:
            # Not the exception's text, which may quote a patient's answers.
            fields["error"] = record.exc_info[0].__name__
            fields["traceback"] = "".join(traceback.format_tb(record.exc_info[2]))
        fields = {name: value for name, value in fields.items() if value != ""}
        if self._as_json:
            return _json({"time": time, "level": level, "logger": record.name, "message": message, **fields})
        pairs = (f"{name}={_json(value)}" for name, value in fields.items())
        return " ".join((time, level, _json(message)[1:-1], *pairs))


def _json(value: object) -> str:
    return orjson.dumps(value, default=str).decode()


def logging_config(settings: Settings) -> dict[str, Any]:
    """For `dictConfig`. Libraries keep to errors, since below that they log URLs and headers."""
    return {
        "formatters": {"line": {"()": LineFormatter, "as_json": settings.log_format == "json"}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
        "loggers": {"fhir_scoring": {"level": settings.log_level.upper()}},
        "root": {"handlers": ["stderr"], "level": "ERROR"},
    }
