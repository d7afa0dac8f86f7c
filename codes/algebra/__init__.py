"""Mathematics over finite fields, with no notion of a code object."""
