"""The algorithms of this folder's programs, for CPython 3.11: baseline.py NAME SIZE."""

import sys


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def sieve(n):
    found, rest = [], list(range(2, n + 1))
    while rest:
        p = rest[0]
        found.append(p)
        rest = [x for x in rest[1:] if x % p > 0]
    return len(found)


def sort(xs):
    if not xs:
        return []
    x, rest = xs[0], xs[1:]
    return sort([y for y in rest if y < x]) + [x] + sort([y for y in rest if y >= x])


def quicksort(n):
    numbers = [1]
    for _ in range(n - 1):
        numbers.append(numbers[-1] * 16807 % 2147483647)
    return sum(sort(numbers)[::1000])


print({"fib": fib, "sieve": sieve, "quicksort": quicksort}[sys.argv[1]](int(sys.argv[2])))
