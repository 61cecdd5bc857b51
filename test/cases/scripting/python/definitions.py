@registry.add("oven",  heat = 2)  # why
@handlers[0].bake if hot else keep
class Oven[T](Appliance, metaclass=Meta):
    __slots__ = ()
    __serial = 0
    _door = None

    async def heat[U: int](self, to: int = 180,  # degrees
                           *, label="a  b") -> dict[str, U] | None:
        def check():
            class Probe:
                depth = 1
        warm = lambda t, by=(1, 2): t
        if to: import math as m
        call(
key=lambda x: x)

    # Not a part of heat.
    def __repr__(self): return "def nothing(): pass"
    def __reset(self) -> A if b else C: ...
    cool = lambda self: 0

class \
  Tray: size = 1; kind = 2

def _last():
	if True:
	        def tabbed(): pass
