"""Files that the command line writes."""

import os
from pathlib import Path


def save(path: Path, data: bytes) -> None:
    """Whole or not at all, so that a full disk does not ruin the file that was there."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        if draft.exists():
            draft.unlink()
        raise OSError(error.errno, error.strerror, str(path)) from None
