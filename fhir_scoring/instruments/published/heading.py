"""What all that we publish starts with."""

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled
from fhir_scoring.version import __version__


def heading(resource_type: str, name: str, title: str, description: str, version: str = __version__) -> Json:
    return filled(
        {
            "resourceType": resource_type,
            "id": name,
            "url": f"{urls.BASE}/{resource_type}/{name}",
            "version": version,
            "name": "_".join(part.title().replace("-", "") for part in name.split(".")),
            "title": title,
            "status": "active",
            "experimental": False,
            "publisher": "fhir-scoring",
            "description": description,
        }
    )
