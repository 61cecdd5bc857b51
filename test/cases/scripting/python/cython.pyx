cimport numpy as cnp
from libc.math cimport sqrt as root
cdef int counter = start(0)
cdef int (*callback)(int)
cdef extern from "grid.h":
    int outside(int)
cdef public class Grid(Base):
    cdef inline unsigned int[:] row(self, int index, double *out=NULL) except -1:
        cdef int i = 0
    cpdef (int, int) shape(self) nogil: pass
ctypedef class numpy.dtype:
    pass
ctypedef int compare(int)
cdef const char *label(): pass
