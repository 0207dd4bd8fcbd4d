def make(r):
    """A table of words and numbers, with columns of a fixed or a varying width."""
    words = ["".join(r.choices("etaoinshrdlu", k=r.randint(2, 9))) for _ in range(r.randint(10, 300))]
    width, total, rows = r.choice((0, 4, 8)), 0, []
    for _ in range(r.randint(200, 600)):
        total += r.randint(0, 99)
        cells = [str(total), words[int(len(words) * r.random() ** 3)], r.choice(words), f"{r.gauss(50, 5):.1f}"]
        rows.append("".join(cell[:width].rjust(width) if width else cell + "," for cell in cells))
    return "".join(rows)
