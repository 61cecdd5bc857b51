## Not a cell without doubleSharps
rate = 2
# STEP: Prepare
def prepare():
    # STEP: Inside
    pass
# %% Built in
