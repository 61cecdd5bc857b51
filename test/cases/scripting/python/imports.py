import os.path, numpy as np
from . import sibling
from ..tools.text import (wrap as fold,  # why
                          indent,)
from shapes import *
def lazy():
    from json import loads as parse
    raise Error from cause
