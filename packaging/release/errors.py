class ReleaseError(Exception):
    """Its text names the cause for the user."""


class UnavailableError(ReleaseError):
    """No binary of this revision can be had, so only a build from source will do."""


class CorruptError(ReleaseError):
    """The release does not hold what its checksums say."""
