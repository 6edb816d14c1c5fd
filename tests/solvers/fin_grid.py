"""Developed laminar flow and heat transfer in a finned duct, by finite volumes over half a pitch.

`python -m tests.solvers.fin_grid` writes the table that the models interpolate.
"""

from itertools import product

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from solar_lib._solvers import fin_passage


def _widths(length, cells):
    """Cell sizes, finest at both ends, where the walls and the fin's corner are."""
    return np.diff(1 - np.cos(np.linspace(0, np.pi, cells + 1))) * length / 2 if length else []


def _diffusion(dx, dy, air, floor_held):
    """−∇² times cell area, zero on absorber and fin, and on the floor if it is held."""
    index = np.arange(air.size).reshape(air.shape)
    width, height = np.meshgrid(dx, dy, indexing="ij")
    held, links = np.zeros(air.shape), sparse.csr_array((air.size, air.size))
    held[:, 0] += 2 * dx / dy[0]
    held[:, -1] += floor_held * 2 * dx / dy[-1]
    for before, after, along, across in (
        (np.s_[:-1], np.s_[1:], width, height),
        (np.s_[:, :-1], np.s_[:, 1:], height, width),
    ):
        for here, there in ((before, after), (after, before)):
            link = air[there] * 2 * across[here] / (along[here] + along[there])
            held[here] += link + ~air[there] * 2 * across[here] / along[here]
            where = index[here].ravel(), index[there].ravel()
            links = links + sparse.csr_array((link.ravel(), where), shape=links.shape)
    kept = index[air]
    return (sparse.diags_array(held.ravel()) - links).tocsr()[kept][:, kept].tocsc()


def grid_solution(depth, L_f, w, delta_f, cells=24):
    """f Re and Nu, on the models' d_e and heated perimeter.

    Absorber and fin are at one temperature, heated evenly along the flow; the floor is insulated.
    """
    under_fin, beside_fin = _widths(delta_f / 2, cells // 2), _widths((w - delta_f) / 2, cells)
    along_fin, below_fin = _widths(L_f, cells), _widths(depth - L_f, cells)
    dx, dy = np.concatenate([under_fin, beside_fin]), np.concatenate([along_fin, below_fin])
    air = np.ones((len(dx), len(dy)), dtype=bool)
    air[: len(under_fin), : len(along_fin)] = False
    areas = np.outer(dx, dy)[air]

    speed = spsolve(_diffusion(dx, dy, air, floor_held=True), areas)
    flow = speed * areas / (speed @ areas)
    below_wall = flow @ spsolve(_diffusion(dx, dy, air, floor_held=False), flow)
    d_e = 4 * areas.sum() / (w + L_f)
    return d_e**2 * areas.sum() / (2 * speed @ areas), d_e / ((w / 2 + L_f) * below_wall)


def table():
    """f Re and then Nu, over a plain duct's: a row for each pitch and thickness."""
    reaches, *others = fin_passage.AXES
    plain = np.array(grid_solution(1, 0, 1, 0.1, cells=40))

    def shares(reach, crowding, thickness):
        w = 1 / max(crowding, 1e-3)  # the axes start at zero, which a grid cannot draw
        found = grid_solution(1, reach, w, max(thickness * w, 1e-4), cells=40)
        return found / plain if reach and crowding + thickness else (1, 1)

    rows = np.array([[shares(reach, *row) for reach in reaches] for row in product(*others)])
    return np.concatenate([rows[..., 0], rows[..., 1]])


if __name__ == "__main__":
    header = (
        "Laminar flow between fins, as shares of the plain duct's values: f Re, and then Nu.\n"
        "Columns are L_f/depth; rows are delta_f/w within depth/w, at fin_passage.AXES.\n"
        "Computed, not published: python -m tests.solvers.fin_grid"
    )
    np.savetxt(fin_passage.TABLE, table(), fmt="%.4g", delimiter=",", header=header)
