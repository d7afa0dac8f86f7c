"""What a channel hands to a decoder."""
