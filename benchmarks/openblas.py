"""Prints the median seconds of a warm 1024 by 1024 product in NumPy, and the sum of its cells."""

import statistics
import timeit

import numpy

indices = numpy.arange(1.0, 1025.0)
m = numpy.outer(indices, indices) % 7
seconds = statistics.median(timeit.repeat(lambda: m @ m, number=1, repeat=21))
print(seconds, int((m @ m).sum()))
