"""The error that is shown to the user without a traceback."""


class InputError(Exception):
    """A fault in the user's files. The message names the place and the cause."""
