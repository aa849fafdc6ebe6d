"""Every computation of Depotwise. No Qt, no printing, no global state."""
