"""The LDPC codes of 5G NR, Wi-Fi, WiMAX, CCSDS and DVB-S2."""
