def brew(leaf: "Tea", /, cups: list[ int ] = [1, 2], *more, key=lambda a, b: a, **rest):
    pot, (lid, spout) = kit
    time: float = 3.0
    self.state = 1
    with stove as heat: steam = 1
