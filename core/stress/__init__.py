"""The stress run: the delivery plan and its safety stock, played together under random demand."""

DEFAULT_DAYS = 1_000
MAX_DAYS = 100_000
