"""Why a port cannot be listened on, for whoever starts the server."""

import errno

from fhir_scoring.settings import SettingsError


def cannot_listen(error: OSError, host: str, port: int, flag: str) -> SettingsError:
    """`flag` is the option that chooses this port."""
    if error.errno == errno.EADDRINUSE:
        return SettingsError(
            f"Port {port} on {host} is taken. Stop what is using it, or choose another with {flag}."
        )
    return SettingsError(f"Cannot listen on {host}, port {port}: {error.strerror}.")
