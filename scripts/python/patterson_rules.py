"""Prints src/companions/methods/patterson_rules.inc, from arithmetic with 300 digits.

If the nodes so far are the zeros of P, of degree n, the next are those of the Q of degree n + 1 for
which P Q is orthogonal to every polynomial of degree n or less. They interlace the old ones.
"""

import decimal
from decimal import Decimal

from writing.text import listed

Vector = list[Decimal]


def solve(rows: list[Vector]) -> Vector:
    """Each row ends with its right-hand side."""
    for k in range(len(rows)):
        rows[k:] = sorted(rows[k:], key=lambda row: -abs(row[k]))
        pivot = rows[k] = [entry / rows[k][k] for entry in rows[k]]
        rows = [row if row is pivot else [a - row[k] * b for a, b in zip(row, pivot)]
                for row in rows]
    return [row[-1] for row in rows]


def value(polynomial: Vector, t: Decimal) -> Decimal:
    total = Decimal(0)
    for coefficient in reversed(polynomial):
        total = total * t + coefficient
    return total


def new_squares(squares: Vector) -> Vector:
    """By symmetry, Q is a polynomial in t = x^2, and P is x times the product of t - t_i."""
    p = [Decimal(1)]
    for t in squares[1:]:
        p = [a - t * b for a, b in zip([Decimal(0), *p], [*p, Decimal(0)])]
    n = len(squares)
    moments = [sum((c / (2 * (i + k) + 3) for i, c in enumerate(p)), Decimal(0))
               for k in range(2 * n)]
    q = [*solve([[*moments[k:k + n], -moments[k + n]] for k in range(n)]), Decimal(1)]
    found = []
    for low, high in zip(sorted(squares), [*sorted(squares)[1:], Decimal(1)]):
        rises = value(q, high) > 0
        for _ in range(900):
            middle = (low + high) / 2
            low, high = (low, middle) if (value(q, middle) > 0) == rises else (middle, high)
        found.append(low)
    return found


def weights_of(squares: Vector) -> Vector:
    """The first node is the middle, and each of the others stands for two."""
    rows = [[Decimal(k == 0), *(2 * t**k for t in squares[1:]), Decimal(2) / (2 * k + 1)]
            for k in range(len(squares))]
    return solve(rows)


def main() -> None:
    decimal.getcontext().prec = 300
    squares, weights = [Decimal(0)], [Decimal(2)]
    while len(squares) < 128:
        squares += new_squares(squares)
        weights += weights_of(squares)
    print("// Written by scripts/python/patterson_rules.py. The nodes in [0, 1] come in the order"
          "\n// in which the rules add them, and then the weights of each rule in turn.")
    for name, numbers in ("nodes", [t.sqrt() for t in squares]), ("weights", weights):
        print(listed(f"constexpr double patterson_{name}[] = {{", [repr(float(a)) for a in numbers],
                     "};", 4), end="")


if __name__ == "__main__":
    main()
