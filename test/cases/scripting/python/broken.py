early = call(1,
after_call = 2
class Shelf:
    def put(self, item:
        pass
    def take(self):
        rows = [(1, 2
    def
    limit = "never closed
    size = 3
stray = 1)
notes = """never closed
def last(): pass
