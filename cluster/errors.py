class RunError(RuntimeError):
    """The input was good but the run cannot go on. The message says why and what to do.

    Example:
        >>> from pathlib import Path
        >>> import wersim
        >>> Path("damaged").mkdir(exist_ok=True)
        >>> Path("damaged/checkpoint.json").touch()
        >>> curve = {
        ...     "code": {"family": "bch", "n": 7, "k": 4},
        ...     "channel": {"type": "bsc", "p": 0.1},
        ...     "decoder": {"type": "algebraic"},
        ... }
        >>> try:
        ...     wersim.run({"curves": [curve]}, out="damaged")
        ... except wersim.RunError as error:
        ...     print(error)
        cannot read ...checkpoint.json: ... Nothing was changed; delete it to start afresh
    """
