# %% Load
data = 1
#%%
def plot():
    # <codecell> Draw
    pass
## Report
text = """
# %% Hidden
"""
