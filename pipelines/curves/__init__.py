"""Reading and comparing curves, ours and other people's."""
